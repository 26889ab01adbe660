/**
 * Builds the wiki index from the rows of the dumps, by hash joins on one part at a time.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.indexing.DumpScan}, and follow its rows through
 * {@code Joins} to {@code Tables}.
 */
package dev.newsmill.entitygraph.indexing;
