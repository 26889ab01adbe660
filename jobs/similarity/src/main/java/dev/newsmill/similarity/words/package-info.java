/**
 * The exact wording of a text, with nothing stemmed or left out: {@link
 * dev.newsmill.similarity.words.Words} for shingles, and {@link
 * dev.newsmill.similarity.words.Phrase} for {@code --query}.
 */
package dev.newsmill.similarity.words;
