/**
 * Reads RSS, Atom and sitemaps as they really come, for the collectors and the article reader.
 *
 * <p>Start with {@link dev.newsmill.feed.XmlListings}.
 */
package dev.newsmill.feed;
