/**
 * The article reader's scan, without Spark: lists the input files, plans a batch for each task,
 * reads a batch, and accounts for every row.
 *
 * <p>Start with {@link dev.newsmill.corpus.scan.InputPreview}, which runs all the steps in one
 * thread.
 */
package dev.newsmill.corpus.scan;
