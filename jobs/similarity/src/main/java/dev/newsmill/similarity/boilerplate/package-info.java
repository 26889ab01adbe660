/**
 * Finds and removes text that unrelated articles share, such as a paywall notice, without Spark.
 * Start with {@link dev.newsmill.similarity.boilerplate.NoticeDetector}.
 */
package dev.newsmill.similarity.boilerplate;
