/**
 * The stored wiki index: sorted Parquet tables of names, pages and links, and look-ups in them.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.index.Index}. {@code Layout} and {@code Keys} are a
 * stored format, whose version is {@code Manifest.FORMAT}.
 */
package dev.newsmill.entitygraph.index;
