/**
 * The job's search terms and snippets. {@link dev.newsmill.warccounter.terms.TermMatcher} adapts
 * the matcher that all jobs share, {@link dev.newsmill.terms.TermScanner}, to them.
 */
package dev.newsmill.warccounter.terms;
