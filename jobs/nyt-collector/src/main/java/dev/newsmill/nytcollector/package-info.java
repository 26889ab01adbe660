/**
 * The nyt-collector job, which collects articles from the New York Times's APIs.
 *
 * <p>Start with {@code TimesCollector}. It runs a {@code SearchCollector} or an {@code
 * ArchiveCollector}, both of which call the {@code TimesApi} within a {@code DailyQuota}. The CSS
 * selectors are in this package's {@code defaults.conf}.
 */
package dev.newsmill.nytcollector;
