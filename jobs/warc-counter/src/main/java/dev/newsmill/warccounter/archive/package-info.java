/**
 * Cuts WARC, ARC and WET files into records: plain, gzip or zstd, from any offset and past any
 * damage. Start with {@link dev.newsmill.warccounter.archive.ArchiveReader}.
 */
package dev.newsmill.warccounter.archive;
