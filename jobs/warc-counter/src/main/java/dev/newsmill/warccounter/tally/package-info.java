/**
 * Counts records, pages and terms. {@link dev.newsmill.warccounter.tally.RecordCounter} decides
 * which records are pages, {@link dev.newsmill.warccounter.tally.PageCounter} counts their terms,
 * and {@link dev.newsmill.warccounter.tally.Tally} holds the sums.
 */
package dev.newsmill.warccounter.tally;
