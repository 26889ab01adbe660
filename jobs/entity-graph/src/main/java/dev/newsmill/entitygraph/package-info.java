/**
 * Entity linking on Spark: finds the people, places and organisations in articles, links them to
 * Wikipedia, and builds the graph of their pages.
 *
 * <p>Start with {@link dev.newsmill.entitygraph.EntityLinker}, the library's entry, or with {@code
 * EntityGraph}, the command. Both compute with {@code LinkedCorpus} and {@code KnowledgeGraph}.
 * This is the job's only package that uses Spark.
 */
package dev.newsmill.entitygraph;
