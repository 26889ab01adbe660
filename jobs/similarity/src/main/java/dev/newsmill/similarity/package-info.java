/**
 * The job that finds similar articles: nearest neighbours by TF-IDF and cosine similarity, and
 * near-duplicates by MinHash. Programs start with {@link dev.newsmill.similarity.Neighbors} and
 * {@link dev.newsmill.similarity.Duplicates}. To read the code, start with {@code
 * SimilarityAnalysis}, which is the command from top to bottom.
 */
package dev.newsmill.similarity;
