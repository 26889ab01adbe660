package dev.newsmill.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one file of a table. Closing it closes the stream below. */
public interface RowWriter extends Closeable {
  /** Takes one value for each column, of the class that its {@link ColumnType} names. */
  void write(@Nullable Object... row) throws IOException;
}
