/**
 * The benchmarks of entity-graph, on a generated wiki. Start with {@link
 * dev.newsmill.bench.graph.GraphContenders}.
 */
package dev.newsmill.bench.graph;
