/**
 * Reads MediaWiki's SQL dumps as streams of rows.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.dump.DumpReader}. {@code Dumps} finds the file of
 * each table.
 */
package dev.newsmill.entitygraph.dump;
