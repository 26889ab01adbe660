/**
 * Nearest-neighbour search on sparse vectors, without Spark. Start with {@link
 * dev.newsmill.similarity.neighbors.ExactSearch}. The approximate search gives the same score for a
 * pair, to the last bit.
 */
package dev.newsmill.similarity.neighbors;
