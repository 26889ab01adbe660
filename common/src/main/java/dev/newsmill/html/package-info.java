/**
 * Helpers for HTML and XML as the web serves them: charset detection, CSS selectors from settings,
 * feed elements, and a size limit for Jsoup.
 *
 * <p>Start with {@link dev.newsmill.html.PageCharset}, which decodes a page's bytes.
 */
package dev.newsmill.html;
