/**
 * The framework of the collectors: incremental, resumable crawling into an articles table.
 *
 * <p>Start with {@link dev.newsmill.collect.Harvest}, which runs a job's {@link
 * dev.newsmill.collect.Collector}.
 */
package dev.newsmill.collect;
