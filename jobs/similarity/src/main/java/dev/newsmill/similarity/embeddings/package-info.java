/**
 * Sentence-embedding models: finding, downloading and loading them. Start with {@link
 * dev.newsmill.similarity.embeddings.ModelLocator}.
 */
package dev.newsmill.similarity.embeddings;
