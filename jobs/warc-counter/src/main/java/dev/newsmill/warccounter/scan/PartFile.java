package dev.newsmill.warccounter.scan;

import dev.newsmill.files.AttemptFile;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/**
 * A batch's rows of one table, in an {@link AttemptFile} that the first row creates. Its name goes
 * into {@code parts} for the batch's receipt, since a rerun must find the file without Spark's
 * result.
 */
final class PartFile implements RowWriter {
  private final FileSystem fs;
  private final WorkFolder work;
  private final Table table;
  private final TableFormat format;
  private final Map<String, String> parts;
  private @Nullable RowWriter file;

  PartFile(
      FileSystem fs, WorkFolder work, Table table, TableFormat format, Map<String, String> parts) {
    this.fs = fs;
    this.work = work;
    this.table = table;
    this.format = format;
    this.parts = parts;
  }

  /** Copies the rows of an earlier attempt's part, which must be lines of JSON like this one. */
  void startWith(Map<String, String> earlierParts) throws IOException {
    String earlier = earlierParts.get(table.name());
    if (earlier != null) {
      OutputStream out = create();
      try (InputStream rows = fs.open(work.file(earlier))) {
        rows.transferTo(out);
      }
      file = format.writer(table, out);
    }
  }

  @Override
  public void write(@Nullable Object... row) throws IOException {
    if (file == null) {
      file = format.writer(table, create());
    }
    file.write(row);
  }

  private OutputStream create() throws IOException {
    AttemptFile attempt = AttemptFile.in(fs, work.folder(), format.extension());
    parts.put(table.name(), attempt.name());
    return attempt.create();
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
