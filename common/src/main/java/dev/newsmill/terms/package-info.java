/**
 * Finds search terms and phrases in text, whatever their case, Unicode composition or hyphens.
 *
 * <p>{@link dev.newsmill.terms.PhraseFinder} finds one literal phrase in a string. For many terms
 * at once, parse them with {@link dev.newsmill.terms.TermGroups} and count them with {@link
 * dev.newsmill.terms.TermScanner}.
 */
package dev.newsmill.terms;
