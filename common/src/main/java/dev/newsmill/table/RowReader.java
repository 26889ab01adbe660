package dev.newsmill.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Internal;
import dev.newsmill.files.Retired;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.commons.lang3.Strings;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Reads back what a {@link RowWriter} wrote, in the format that the file's extension names. */
public final class RowReader {
  private RowReader() {}

  /** False only if the file says so of itself, as Parquet can. */
  @Internal
  public static boolean mayHaveNulls(FileSystem fs, Path file, String column) throws IOException {
    return !file.getName().endsWith(TableFormat.PARQUET.extension())
        || ParquetRowReader.mayHaveNulls(fs, file, column);
  }

  /**
   * Gives each row of a file to {@code sink} for as long as that returns true. The table may have
   * fewer columns than the file; of Parquet, only those are read.
   */
  public static void read(Table table, FileSystem fs, Path file, Predicate<ObjectNode> sink)
      throws IOException {
    String name = Strings.CS.removeEnd(file.getName(), Retired.EXTENSION);
    if (name.endsWith(TableFormat.CSV.extension())) {
      CsvRows.read(table, fs.open(file), sink);
    } else if (name.endsWith(TableFormat.JSON.extension())) {
      JsonRows.read(fs.open(file), sink);
    } else {
      ParquetRowReader.read(table, fs, file, sink);
    }
  }
}
