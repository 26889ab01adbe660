/**
 * Maps the columns of an input to the fields of an article, by name or by content, and normalizes
 * their values.
 *
 * <p>Start with {@link dev.newsmill.corpus.columns.Columns}; {@link
 * dev.newsmill.corpus.columns.ColumnGuesser} covers the names that it does not know.
 */
package dev.newsmill.corpus.columns;
