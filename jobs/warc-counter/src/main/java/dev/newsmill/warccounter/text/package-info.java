/**
 * Gets the visible text of HTML. Start with {@link dev.newsmill.warccounter.text.PageTextReader}.
 * It uses {@link dev.newsmill.warccounter.text.HtmlScanner}, which gives Jsoup's text in one pass
 * without a DOM, and leaves rare markup to Jsoup.
 */
package dev.newsmill.warccounter.text;
