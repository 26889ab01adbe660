package dev.newsmill.job;

import dev.newsmill.files.Storage;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;

/** Writes an RDD as a large table of the job's output, a part file for each partition with rows. */
public final class LargeTables {
  private LargeTables() {}

  public static void write(JobContext context, Table table, JavaRDD<Object[]> rows)
      throws IOException {
    TableFormat format = context.shared().format();
    Path folder = context.workFolder();
    TaskStorage storage = context.taskStorage();
    JavaRDD<String> written =
        rows.mapPartitions(
            partition -> {
              if (!partition.hasNext()) {
                return Collections.<String>emptyIterator();
              }
              // Each attempt has its own name, and only the one that Spark accepts is adopted.
              String name = UUID.randomUUID() + format.extension();
              writePart(storage.get(), new Path(folder, name), table, format, partition);
              return List.of(name).iterator();
            });
    List<String> names =
        context.step("Writing " + table.name(), written.getNumPartitions(), written::collect);
    context
        .draft()
        .adopt(table, format, names.stream().map(name -> new Path(folder, name)).toList());
  }

  private static void writePart(
      Storage storage, Path file, Table table, TableFormat format, Iterator<Object[]> rows)
      throws IOException {
    try (RowWriter writer = format.writer(table, storage.of(file).create(file))) {
      while (rows.hasNext()) {
        writer.write(rows.next());
      }
    }
  }
}
