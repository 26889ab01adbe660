/**
 * A trained LDA topic model, its file, and inference of an article's topic distribution.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.model.TopicModel}. What {@code ModelFile} writes is a
 * stored format.
 */
package dev.newsmill.ldatrends.model;
