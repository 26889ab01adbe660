/**
 * What the user asks to follow: URLs, the file of sources, and the outlets that they make up.
 *
 * <p>Start with {@link dev.newsmill.feedcollector.sources.Outlet}.
 */
package dev.newsmill.feedcollector.sources;
