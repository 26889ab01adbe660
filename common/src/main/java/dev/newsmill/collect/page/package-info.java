/**
 * The work of a collector's task: fetch one host's pages, detect blocks, and scrape the articles.
 *
 * <p>Start with {@link dev.newsmill.collect.page.Visit}, and {@link
 * dev.newsmill.collect.page.Scraper} for a single page.
 */
package dev.newsmill.collect.page;
