/**
 * Detects a file's format, compression and encoding, and reads it as rows: CSV, JSON, Parquet,
 * SQLite, xlsx, DOCX, text, HTML and feeds.
 *
 * <p>Start with {@link dev.newsmill.corpus.format.OpenFile}. Each format implements {@link
 * dev.newsmill.corpus.format.Rows}.
 */
package dev.newsmill.corpus.format;
