/**
 * Graph algorithms: PageRank, Leiden communities, graphlet orbits, connecting pages, nearest
 * signatures and layout.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.graph.Graph}.
 */
package dev.newsmill.entitygraph.graph;
