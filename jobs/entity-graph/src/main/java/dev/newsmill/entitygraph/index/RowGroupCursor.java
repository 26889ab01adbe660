package dev.newsmill.entitygraph.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.metadata.FileMetaData;

/**
 * A cursor over the rows of a Parquet row group. A column is decoded only as far as it is asked
 * for.
 */
final class RowGroupCursor {
  private final ColumnReadStoreImpl store;
  private final List<ColumnDescriptor> columns;
  private final ColumnReader[] readers;
  private final long[] rowOf;
  private final long rows;
  private long row = -1;

  RowGroupCursor(PageReadStore pages, FileMetaData file) {
    columns = file.getSchema().getColumns();
    store =
        new ColumnReadStoreImpl(
            pages,
            new DummyRecordConverter(file.getSchema()).getRootConverter(),
            file.getSchema(),
            file.getCreatedBy());
    readers = new ColumnReader[columns.size()];
    rowOf = new long[columns.size()];
    rows = pages.getRowCount();
  }

  boolean next() {
    return ++row < rows;
  }

  long number(int column) {
    return at(column).getLong();
  }

  String text(int column) {
    return new String(at(column).getBinary().getBytesUnsafe(), UTF_8);
  }

  boolean isTrue(int column) {
    return at(column).getBoolean();
  }

  /** A list, which must have an element. It can be asked for only once. */
  long[] numbers(int column) {
    ColumnReader reader = at(column);
    LongArrayList numbers = new LongArrayList();
    do {
      numbers.add(reader.getLong());
      reader.consume();
    } while (reader.getCurrentRepetitionLevel() > 0);
    rowOf[column]++;
    return numbers.toArray();
  }

  private ColumnReader at(int column) {
    if (readers[column] == null) {
      readers[column] = store.getColumnReader(columns.get(column));
    }
    ColumnReader reader = readers[column];
    for (; rowOf[column] < row; rowOf[column]++) {
      do {
        reader.skip();
        reader.consume();
      } while (reader.getCurrentRepetitionLevel() > 0);
    }
    return reader;
  }
}
