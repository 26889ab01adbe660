/**
 * LDA topic models of news articles, with each topic's share over time and the terms that burst.
 * {@link dev.newsmill.ldatrends.Topics} is the library's entry, and {@link
 * dev.newsmill.ldatrends.LdaTrends} the command. Both run {@code TopicAnalysis}: start there.
 */
package dev.newsmill.ldatrends;
