/**
 * From an entry's link to its article: redirects, paywalls, extraction and fingerprints.
 *
 * <p>Start with {@link dev.newsmill.feedcollector.page.PageReader}.
 */
package dev.newsmill.feedcollector.page;
