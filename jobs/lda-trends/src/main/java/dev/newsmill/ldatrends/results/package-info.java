/**
 * The CSV tables, the HTML report and the printed summary of lda-trends.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.results.Findings}, from which all three are made.
 */
package dev.newsmill.ldatrends.results;
