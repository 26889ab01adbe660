/**
 * Runs a job as a command: its options, Spark session, progress, errors and output. Start with
 * {@link dev.newsmill.job.Job}, which a job implements, and {@link dev.newsmill.job.Harness}, which
 * runs it. Computations take only a {@link dev.newsmill.job.ComputeContext}, so that the library
 * can run them too.
 */
package dev.newsmill.job;
