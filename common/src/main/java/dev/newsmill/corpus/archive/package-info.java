/**
 * Reads zip and tar archives on any Hadoop file system, within a limit on the unpacked size.
 *
 * <p>Start with {@link dev.newsmill.corpus.archive.Archive}.
 */
package dev.newsmill.corpus.archive;
