/**
 * The fbi-crawler job, which collects press releases from fbi.gov or the Justice Department's API.
 *
 * <p>Start with {@code ReleaseCollector}. It runs a {@code ListingCrawl} over a {@code SiteListing}
 * (HTML pages, a feed or a sitemap) or over the {@code DojApi}. The CSS selectors are in this
 * package's {@code defaults.conf}.
 */
package dev.newsmill.fbicrawler;
