/**
 * The user's own groups of terms, counted over time.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.terms.TermFindings}.
 */
package dev.newsmill.ldatrends.terms;
