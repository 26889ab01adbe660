/**
 * The article record and the schema of the {@code articles} table, which every job shares.
 *
 * <p>Start with {@link dev.newsmill.articles.Article}.
 */
package dev.newsmill.articles;
