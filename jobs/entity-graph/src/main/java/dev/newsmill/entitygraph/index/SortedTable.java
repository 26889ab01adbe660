package dev.newsmill.entitygraph.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.table.StoredFile;
import dev.newsmill.table.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;

/**
 * Looks rows up by their first column, reading only the parts and row groups that may hold them.
 * Parts are read side by side, so a sink must be safe for threads.
 */
record SortedTable(FileSystem fs, Path index, Table table, int parts) {
  private interface Search {
    void in(Statistics<?> firstColumn, Supplier<RowGroup> group);
  }

  void find(long[] ids, Consumer<RowGroup> sink) throws IOException {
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
              (range, group) -> {
                int next = Arrays.binarySearch(wanted, (Long) range.genericGetMin());
                next = next < 0 ? ~next : next;
                long last = (Long) range.genericGetMax();
                if (next == wanted.length || wanted[next] > last) {
                  return;
                }
                for (RowGroup rows = group.get();
                    next < wanted.length && wanted[next] <= last && rows.next(); ) {
                  long id = rows.number(0);
                  if (Arrays.binarySearch(wanted, next, wanted.length, id) >= 0) {
                    sink.accept(rows);
                  }
                  while (next < wanted.length && wanted[next] <= id) {
                    next++;
                  }
                }
              });
        });
  }

  void find(Set<String> keys, Consumer<RowGroup> sink) throws IOException {
    Map<Integer, NavigableSet<byte[]>> byPart = new TreeMap<>();
    for (String key : keys) {
      byPart
          .computeIfAbsent(Layout.part(key, parts), part -> new TreeSet<>(Arrays::compareUnsigned))
          .add(key.getBytes(UTF_8));
    }
    inParallel(
        byPart,
        part -> {
          search(
              part.getKey(),
              (range, group) -> {
                // Parquet drops the bounds of very long values.
                Set<byte[]> within =
                    range.hasNonNullValue()
                        ? part.getValue()
                            .subSet(range.getMinBytes(), true, range.getMaxBytes(), true)
                        : part.getValue();
                if (within.isEmpty()) {
                  return;
                }
                // The bounds go by bytes, but the rows are in the order of Java's strings.
                String last =
                    Collections.max(within.stream().map(key -> new String(key, UTF_8)).toList());
                for (RowGroup rows = group.get(); rows.next(); ) {
                  String key = rows.text(0);
                  if (key.compareTo(last) > 0) {
                    break;
                  }
                  if (keys.contains(key)) {
                    sink.accept(rows);
                  }
                }
              });
        });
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

  private void search(int part, Search search) throws IOException {
    Path file = Layout.file(index, table, part);
    try (ParquetFileReader reader = open(file)) {
      List<BlockMetaData> groups = reader.getRowGroups();
      for (int i = 0; i < groups.size(); i++) {
        int group = i;
        search.in(
            groups.get(group).getColumns().get(0).getStatistics(),
            () ->
                new RowGroup(
                    Failable.call(() -> reader.readRowGroup(group)), reader.getFileMetaData()));
      }
    } catch (ParquetRuntimeException | UncheckedIOException e) {
      throw Manifest.damaged(file, e);
    }
  }

  private ParquetFileReader open(Path file) throws IOException {
    try {
      return ParquetFileReader.open(
          new StoredFile(fs, file),
          HadoopReadOptions.builder(new Configuration(false))
              .usePageChecksumVerification()
              .build());
    } catch (FileNotFoundException
        | RuntimeException e) { // Parquet's word for "this is not Parquet".
      throw Manifest.damaged(file, e);
    }
  }
}
