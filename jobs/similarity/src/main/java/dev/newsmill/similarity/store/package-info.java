/**
 * Binary files with checksums, and the cache that holds them by key. Both are a stored format.
 * Start with {@link dev.newsmill.similarity.store.Stash}.
 */
package dev.newsmill.similarity.store;
