/**
 * The feed-collector job, which follows any outlets by their feeds and sitemaps.
 *
 * <p>Start with {@code Crawl}, which runs an {@code OutletCrawl} for each outlet. That reads the
 * {@code OutletFeeds}, and gives their entries to a {@code Frontier}.
 */
package dev.newsmill.feedcollector;
