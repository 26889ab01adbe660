/**
 * The benchmarks of lda-trends, with MALLET as a peer. Start with {@link
 * dev.newsmill.bench.topics.TopicContenders}.
 */
package dev.newsmill.bench.topics;
