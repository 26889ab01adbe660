/**
 * Reads and checks settings: built-in values, HOCON files, {@code --set} and flags, each source a
 * {@link dev.newsmill.settings.Layer}.
 *
 * <p>Start with {@link dev.newsmill.settings.Settings}, from which a job reads typed values. {@link
 * dev.newsmill.settings.Schema} finds each job's defaults, and {@link
 * dev.newsmill.settings.Arguments} parses a command line.
 */
package dev.newsmill.settings;
