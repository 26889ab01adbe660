/**
 * A polite HTTP client for crawling: allowed hosts, robots.txt, rate limits, retries and size
 * limits. It needs no Spark.
 *
 * <p>Start with {@link dev.newsmill.http.Fetcher}.
 */
package dev.newsmill.http;
