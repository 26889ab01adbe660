/**
 * The inputs that are not a corpus: a list of titles, and a news page at a URL.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.input.TitleList} or {@link
 * dev.newsmill.entitygraph.input.NewsPage}.
 */
package dev.newsmill.entitygraph.input;
