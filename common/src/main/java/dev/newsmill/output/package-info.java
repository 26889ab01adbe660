/**
 * A job's output folder: its lock, staging, atomic commit and recovery after a crash.
 *
 * <p>Start with {@link dev.newsmill.output.OutputFolder} for an analysis, and {@link
 * dev.newsmill.output.GrowingFolder} for a collector.
 */
package dev.newsmill.output;
