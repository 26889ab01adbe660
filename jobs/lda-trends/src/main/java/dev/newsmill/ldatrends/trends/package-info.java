/**
 * Change over time: the topics' shares in each period, and bursts of terms.
 *
 * <p>Start with {@link dev.newsmill.ldatrends.trends.Timeline} for topics, and with {@code Bursts}
 * for terms.
 */
package dev.newsmill.ldatrends.trends;
