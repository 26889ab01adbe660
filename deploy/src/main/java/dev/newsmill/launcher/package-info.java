/**
 * The {@code newsmill} command, which checks a job's settings and submits its jar with spark-
 * submit. It runs without Spark or Hadoop on its class path.
 *
 * <p>Start with {@link dev.newsmill.launcher.Launcher}, and then {@code JobCommand}.
 */
package dev.newsmill.launcher;
