/**
 * Table schemas, and writers and readers for Parquet, CSV and JSON Lines that need no Spark SQL.
 *
 * <p>Start with {@link dev.newsmill.table.Table} and {@link dev.newsmill.table.TableFormat}.
 */
package dev.newsmill.table;
