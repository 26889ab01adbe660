/**
 * What the library's entries share: options, warnings, scratch space and the making of DataFrames.
 * Start with {@link dev.newsmill.api.ArticleReader} to read articles, and with {@link
 * dev.newsmill.api.Operation} for what holds for every entry.
 */
package dev.newsmill.api;
