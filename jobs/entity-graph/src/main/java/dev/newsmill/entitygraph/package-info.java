/**
 * Entity linking on Spark: finds the people, places and organisations in articles, links them to
 * Wikipedia, and builds the graph of their pages.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.EntityGraph}, the command. This is the job's only
 * package that uses Spark.
 */
package dev.newsmill.entitygraph;
