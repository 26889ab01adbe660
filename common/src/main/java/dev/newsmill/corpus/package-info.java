/**
 * Reads the articles of an analysis, from files or a DataFrame, and tokenizes them. Start with
 * {@link dev.newsmill.corpus.Corpus}. The sub-packages parse the formats, and need no Spark.
 */
package dev.newsmill.corpus;
