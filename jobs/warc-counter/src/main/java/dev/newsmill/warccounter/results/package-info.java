/**
 * Adds up the batches' counts, and writes them as CSV tables and as the report. Start with {@link
 * dev.newsmill.warccounter.results.Findings}.
 */
package dev.newsmill.warccounter.results;
