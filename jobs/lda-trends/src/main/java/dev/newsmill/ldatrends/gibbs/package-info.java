/**
 * Collapsed Gibbs sampling for latent Dirichlet allocation (LDA), without Spark.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.gibbs.Sampler}, which runs the rounds. {@code Pilot}
 * initialises it, {@code GibbsSweep} is the inner loop, and {@code Shards} has one implementation
 * for threads and one for Spark's executors.
 */
package dev.newsmill.ldatrends.gibbs;
