/**
 * The tables, the GEXF file, the report and the printed summary of entity-graph.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.results.Subgraph}, and then {@code GraphTables}.
 */
package dev.newsmill.entitygraph.results;
