package dev.newsmill.table;

import dev.newsmill.Internal;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.BadConfigurationException;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Some columns of one Parquet row group. Nothing is fetched until a row is asked for. */
@Internal
public final class RowGroupReader {
  private final ParquetFileReader file;
  private final int rowGroup;
  private final MessageType columns;
  private @Nullable RecordReader<Group> records;
  private long rowsRead;

  public RowGroupReader(ParquetFileReader file, int rowGroup, MessageType columns) {
    this.file = file;
    this.rowGroup = rowGroup;
    this.columns = columns;
  }

  /** The schema with only the top-level columns that are wanted. */
  public static MessageType project(MessageType schema, Predicate<Type> wanted) {
    return new MessageType(schema.getName(), schema.getFields().stream().filter(wanted).toList());
  }

  /** Counts from 0. Each call must ask for a later row than the last. */
  public Group row(long index) throws IOException {
    if (records == null) {
      records =
          new ColumnIOFactory(file.getFileMetaData().getCreatedBy())
              .getColumnIO(columns)
              .getRecordReader(fetch(), new GroupRecordConverter(columns));
    }
    while (rowsRead++ < index) {
      records.read();
    }
    return records.read();
  }

  private PageReadStore fetch() throws IOException {
    file.setRequestedSchema(columns);
    try {
      return file.readRowGroup(rowGroup);
    } catch (BadConfigurationException e) {
      throw new IOException(
          "Spark lacks its compression (%s). Write it with snappy, gzip or zstd."
              .formatted(e.getMessage()),
          e);
    }
  }
}
