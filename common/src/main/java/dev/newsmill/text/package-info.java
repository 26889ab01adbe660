/**
 * Text analysis: language identification, tokenization, stop words and stemming, mostly with
 * Lucene.
 *
 * <p>Start with {@link dev.newsmill.text.WordBlock}, which tokenizes texts by a set of {@link
 * dev.newsmill.text.TextRules}.
 */
package dev.newsmill.text;
