/**
 * Article extraction from HTML: the main text without boilerplate, the title, date, authors and
 * language, and whether the page is an article at all.
 *
 * <p>Start with {@link dev.newsmill.extract.ArticleExtractor}. {@code OutlineReader} cuts a page
 * into paragraphs, and {@code MainText} chooses among them. Throughout, "prose" is a paragraph's
 * score as running text: its length, less a penalty for links.
 */
package dev.newsmill.extract;
