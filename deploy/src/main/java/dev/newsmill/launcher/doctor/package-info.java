/**
 * The checks of {@code newsmill doctor} that need Hadoop: the cluster, paths, connectors and
 * credentials.
 *
 * <p>Start with {@link dev.newsmill.launcher.doctor.SiteChecks}, the main class that spark-submit
 * runs.
 */
package dev.newsmill.launcher.doctor;
