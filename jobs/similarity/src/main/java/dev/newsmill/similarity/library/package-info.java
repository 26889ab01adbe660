/**
 * The index of a corpus: its articles in the order of their ids, in blocks, as TF-IDF vectors,
 * words and headings. Its files are a stored format. Start with {@link
 * dev.newsmill.similarity.library.Library}.
 */
package dev.newsmill.similarity.library;
