/**
 * Parses the date columns of input tables, and keeps both readings where day and month are
 * ambiguous.
 *
 * <p>Start with {@link dev.newsmill.corpus.dates.DateParser}.
 */
package dev.newsmill.corpus.dates;
