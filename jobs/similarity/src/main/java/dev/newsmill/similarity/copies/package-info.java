/**
 * Near-duplicate detection with shingles, MinHash and locality-sensitive hashing, without Spark.
 * Start with {@link dev.newsmill.similarity.copies.Bands}; buckets, verification and clustering
 * follow from its keys.
 */
package dev.newsmill.similarity.copies;
