/**
 * Turns a record's content into a page: HTTP headers, content encodings, charsets, capture times
 * and URLs. Start with {@link dev.newsmill.warccounter.page.Page}.
 */
package dev.newsmill.warccounter.page;
