/**
 * Reads feeds, sitemaps and home pages into entries and links.
 *
 * <p>Start with {@link dev.newsmill.feedcollector.listing.ListingParser}.
 */
package dev.newsmill.feedcollector.listing;
