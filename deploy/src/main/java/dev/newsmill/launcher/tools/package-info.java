/**
 * The parts of {@code newsmill show} and {@code newsmill preview} that read files through Hadoop.
 *
 * <p>Start with {@link dev.newsmill.launcher.tools.Tool}, the main class that spark-submit runs.
 */
package dev.newsmill.launcher.tools;
