package dev.newsmill.job;

import dev.newsmill.Internal;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TableRows;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;

/** Writes an RDD as a large table of the job's output, a part file for each partition with rows. */
public final class LargeTables {
  private LargeTables() {}

  public static void write(JobContext context, Table table, JavaRDD<Object[]> rows)
      throws IOException {
    write(context, new TableRows(table, rows));
  }

  @Internal
  public static void write(JobContext context, TableRows rows) throws IOException {
    TableFormat format = context.shared().format();
    context.draft().adopt(rows.table(), format, writeParts(context.compute(), rows, format));
  }

  /** Writes the part files into the scratch folder, and gives them in their order. */
  @Internal
  public static List<Path> writeParts(ComputeContext context, TableRows rows, TableFormat format) {
    Table table = rows.table();
    Path folder = context.scratch();
    TaskValue<Storage> storage = context.storageFor(rows.rows().runner());
    Partitioned<String> written =
        rows.rows()
            .mapPartitions(
                (index, partition) -> {
                  if (!partition.hasNext()) {
                    return Collections.<String>emptyIterator();
                  }
                  AttemptFile file =
                      AttemptFile.in(storage.value().of(folder), folder, format.extension());
                  writePart(file, table, format, partition);
                  return List.of(file.name()).iterator();
                });
    List<String> names =
        context.step("Writing " + table.name(), written.partitions(), written::collect);
    return names.stream().map(name -> new Path(folder, name)).toList();
  }

  private static void writePart(
      AttemptFile file, Table table, TableFormat format, Iterator<Object[]> rows)
      throws IOException {
    try (RowWriter writer = format.writer(table, file.create())) {
      while (rows.hasNext()) {
        writer.write(rows.next());
      }
    }
  }
}
