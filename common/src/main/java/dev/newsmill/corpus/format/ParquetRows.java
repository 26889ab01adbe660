package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.table.RowGroupReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnPath;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * One pass over some columns of a Parquet file. With a {@link DateFilter}, a row group is judged by
 * its statistics, then by its columns of dates, and fetched only for a row that passes both.
 */
final class ParquetRows implements Rows {
  private final ParquetFileReader file;
  private final MessageType columns;
  private @Nullable DateFilter filter;
  private MessageType dateColumns;
  private RowGroupReader values;
  private RowGroupReader dates;
  private int nextRowGroup;
  private long rowsInGroup;
  private long nextRow;

  ParquetRows(ParquetFileReader file, MessageType columns) {
    this.file = file;
    this.columns = columns;
    dateColumns = columns;
    values = new RowGroupReader(file, 0, columns);
    dates = values;
  }

  /** Holds from the next row on. */
  void filterBy(DateFilter filter) {
    this.filter = filter;
    dateColumns =
        RowGroupReader.project(
            columns, column -> ParquetValues.names(column).stream().anyMatch(filter::holdsDate));
    dates = new RowGroupReader(file, nextRowGroup - 1, dateColumns);
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (nextRow < rowsInGroup || enterNextRowGroup()) {
      long row = nextRow++;
      if (filter == null || !filter.skips(ParquetValues.row(dates.row(row)))) {
        return ParquetValues.row(values.row(row));
      }
    }
    return null;
  }

  private boolean enterNextRowGroup() {
    while (nextRowGroup < file.getRowGroups().size()) {
      int index = nextRowGroup++;
      BlockMetaData group = file.getRowGroups().get(index);
      if (group.getRowCount() > 0
          && (filter == null || statistics(group).filter(filter::skipsAll).isEmpty())) {
        values = new RowGroupReader(file, index, columns);
        dates = new RowGroupReader(file, index, dateColumns);
        rowsInGroup = group.getRowCount();
        nextRow = 0;
        return true;
      }
    }
    return false;
  }

  private Optional<DateFilter.Statistics> statistics(BlockMetaData group) {
    List<Type> fields = dateColumns.getFields();
    if (fields.isEmpty()) {
      return Optional.of(DateFilter.Statistics.ofNulls(group.getRowCount()));
    }
    if (fields.size() > 1 || !sortsByTime(fields.get(0))) {
      return Optional.empty();
    }
    Type column = fields.get(0);
    return group.getColumns().stream()
        .filter(chunk -> chunk.getPath().equals(ColumnPath.get(column.getName())))
        .findFirst()
        .flatMap(chunk -> statistics(column, chunk.getStatistics(), group.getRowCount()));
  }

  private static Optional<DateFilter.Statistics> statistics(
      Type column, @Nullable Statistics<?> stored, long rows) {
    if (stored == null || !stored.isNumNullsSet() || stored.getNumNulls() > rows) {
      return Optional.empty();
    }
    long nulls = stored.getNumNulls();
    if (!stored.hasNonNullValue()) {
      return nulls == rows ? Optional.of(DateFilter.Statistics.ofNulls(rows)) : Optional.empty();
    }
    long min = ((Number) stored.genericGetMin()).longValue();
    long max = ((Number) stored.genericGetMax()).longValue();
    return min > max || nulls == rows
        ? Optional.empty()
        : Optional.of(
            new DateFilter.Statistics(
                ParquetValues.row(column, min),
                ParquetValues.row(column, max),
                rows - nulls,
                nulls));
  }

  /** INT96 has no defined order, and texts and plain numbers may spell dates in several ways. */
  private static boolean sortsByTime(Type column) {
    LogicalTypeAnnotation logicalType = column.getLogicalTypeAnnotation();
    return !column.isRepetition(Type.Repetition.REPEATED)
        && (logicalType instanceof TimestampLogicalTypeAnnotation
            || logicalType instanceof DateLogicalTypeAnnotation);
  }
}
