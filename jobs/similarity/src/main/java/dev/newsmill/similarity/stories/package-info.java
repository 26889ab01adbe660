/**
 * Groups articles by event, without Spark. Start with {@link
 * dev.newsmill.similarity.stories.AverageLink}. {@link
 * dev.newsmill.similarity.stories.CandidateSearch} and {@link
 * dev.newsmill.similarity.stories.Canopies} cut a large corpus into parts that it can take.
 */
package dev.newsmill.similarity.stories;
