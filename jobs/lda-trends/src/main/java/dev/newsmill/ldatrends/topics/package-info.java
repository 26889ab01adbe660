/**
 * Describes the topics of a model: their labels, top articles and coherence.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.topics.Topic}.
 */
package dev.newsmill.ldatrends.topics;
