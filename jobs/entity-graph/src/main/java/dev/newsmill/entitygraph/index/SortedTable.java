package dev.newsmill.entitygraph.index;

import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.table.StoredFile;
import dev.newsmill.table.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.filter2.predicate.FilterPredicate;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.jspecify.annotations.Nullable;

/**
 * Looks rows up by their first column, reading only the parts, row groups and pages that may hold
 * them. Parts are read side by side, so a sink must be safe for threads.
 */
record SortedTable(FileSystem fs, Path index, Table table, int parts) {
  private static final Configuration NO_SETTINGS = new Configuration(false);

  void find(long[] ids, Consumer<RowGroupCursor> sink) throws IOException {
    Map<Integer, LongArrayList> byPart = new TreeMap<>();
    for (long id : ids) {
      byPart.computeIfAbsent(Layout.part(id, parts), part -> new LongArrayList()).add(id);
    }
    inParallel(
        byPart,
        part -> {
          long[] wanted = part.getValue().toArray();
          Arrays.sort(wanted);
          search(
              part.getKey(),
              KeyPredicate.numbers(keyColumn(), wanted),
              row -> Arrays.binarySearch(wanted, row.number(0)) >= 0,
              sink);
        });
  }

  void find(Set<String> keys, Consumer<RowGroupCursor> sink) throws IOException {
    Map<Integer, List<String>> byPart = new TreeMap<>();
    for (String key : keys) {
      byPart.computeIfAbsent(Layout.part(key, parts), part -> new ArrayList<>()).add(key);
    }
    inParallel(
        byPart,
        part ->
            search(
                part.getKey(),
                KeyPredicate.texts(keyColumn(), part.getValue()),
                row -> keys.contains(row.text(0)),
                sink));
  }

  private String keyColumn() {
    return table.columns().get(0).name();
  }

  private static <T> void inParallel(
      Map<Integer, T> parts, FailableConsumer<Map.Entry<Integer, T>, IOException> search)
      throws IOException {
    try {
      List.copyOf(parts.entrySet()).parallelStream().forEach(Failable.asConsumer(search));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void search(
      int part,
      FilterPredicate filter,
      Predicate<RowGroupCursor> wanted,
      Consumer<RowGroupCursor> sink)
      throws IOException {
    Path file = Layout.file(index, table, part);
    try (ParquetFileReader reader = open(file, filter)) {
      for (int group = 0; group < reader.getRowGroups().size(); group++) {
        PageReadStore pages = read(reader, group, file);
        if (pages == null) {
          continue;
        }
        for (RowGroupCursor rows = new RowGroupCursor(pages, reader.getFileMetaData());
            rows.next(); ) {
          if (wanted.test(rows)) {
            sink.accept(rows);
          }
        }
      }
    } catch (ParquetRuntimeException | UncheckedIOException e) {
      throw Manifest.damaged(file, e);
    }
  }

  /** Null if no page can hold a key. */
  private static @Nullable PageReadStore read(ParquetFileReader reader, int group, Path file) {
    try {
      PageReadStore pages = reader.readFilteredRowGroup(group);
      return pages != null && endsWithALoneRow(pages) ? reader.readRowGroup(group) : pages;
    } catch (IOException | RuntimeException e) {
      throw Manifest.damaged(file, e);
    }
  }

  // Parquet 1.13 gives another row's values for such a row, where a column's pages are cut
  // elsewhere than the keys', as after a hub's list.
  private static boolean endsWithALoneRow(PageReadStore pages) {
    PrimitiveIterator.OfLong rows = pages.getRowIndexes().orElse(null);
    boolean lone = false;
    for (long last = -1; rows != null && rows.hasNext(); ) {
      long row = rows.nextLong();
      lone = row > last + 1;
      last = row;
    }
    return lone;
  }

  private ParquetFileReader open(Path file, FilterPredicate filter) throws IOException {
    try {
      return ParquetFileReader.open(
          new StoredFile(fs, file),
          HadoopReadOptions.builder(NO_SETTINGS)
              .withRecordFilter(FilterCompat.get(filter))
              .useDictionaryFilter(false)
              .useBloomFilter(false)
              .usePageChecksumVerification()
              .build());
    } catch (FileNotFoundException
        | RuntimeException e) { // Parquet's word for "this is not Parquet".
      throw Manifest.damaged(file, e);
    }
  }
}
