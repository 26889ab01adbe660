/**
 * What a collector stores between runs: the part files of its articles table, their indexes, and
 * journals for its state. All of these are stored formats.
 *
 * <p>Start with {@link dev.newsmill.collect.store.ArticleStore}.
 */
package dev.newsmill.collect.store;
