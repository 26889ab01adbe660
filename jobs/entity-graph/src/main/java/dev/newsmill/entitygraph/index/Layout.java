package dev.newsmill.entitygraph.index;

import dev.newsmill.table.ColumnType;
import dev.newsmill.table.ParquetRowWriter;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;

/**
 * The tables of an index. Each has the same number of Parquet parts; a hash of a row's first column
 * picks its part, and a part is sorted by that column, in pages small enough to read for one row.
 */
public final class Layout {
  public static final Table PAGES =
      Table.named("pages")
          .with(ColumnType.INTEGER, "id")
          .with(ColumnType.TEXT, "title")
          .with(ColumnType.BOOLEAN, "disambiguation")
          .with(ColumnType.INTEGER, "links_in", "links_out");
  public static final Table LINKS =
      Table.named("links").with(ColumnType.INTEGER, "id").with(ColumnType.INTEGERS, "targets");
  public static final Table BACKLINKS =
      Table.named("backlinks").with(ColumnType.INTEGER, "id").with(ColumnType.INTEGERS, "sources");
  public static final Table NAMES =
      Table.named("names")
          .with(ColumnType.TEXT, "key", "name", "kind")
          .with(ColumnType.INTEGER, "id");
  public static final List<Table> TABLES = List.of(PAGES, LINKS, BACKLINKS, NAMES);

  /** A look-up parses a footer and a row group's page index, then decodes a page. */
  private record ParquetSizes(int rowGroupBytes, int pageRows) {}

  private static final ParquetSizes OF_PAGES = new ParquetSizes(80 << 10, 128);
  private static final ParquetSizes OF_NAMES = new ParquetSizes(256 << 10, 128);
  private static final ParquetSizes OF_LISTS = new ParquetSizes(512 << 10, 32);

  private Layout() {}

  public static int part(long key, int parts) {
    return (int) ((((key * 0x9E3779B97F4A7C15L) >>> 32) * parts) >>> 32);
  }

  public static int part(String key, int parts) {
    return part(key.hashCode(), parts);
  }

  public static RowWriter writer(Table table, OutputStream out) throws IOException {
    ParquetSizes sizes = table.equals(PAGES) ? OF_PAGES : table.equals(NAMES) ? OF_NAMES : OF_LISTS;
    return ParquetRowWriter.sorted(table, out, sizes.rowGroupBytes(), sizes.pageRows());
  }

  static Path file(Path index, Table table, int part) {
    return new Path(index, String.format(Locale.ROOT, "%s/part-%05d.parquet", table.name(), part));
  }
}
