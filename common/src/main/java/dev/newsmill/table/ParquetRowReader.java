package dev.newsmill.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ColumnPath;
import org.apache.parquet.schema.MessageType;

/** Reads back what {@link ParquetRowWriter} wrote, without starting Spark. */
final class ParquetRowReader {
  private ParquetRowReader() {}

  static void read(Table table, FileSystem fs, Path file, Predicate<ObjectNode> sink)
      throws IOException {
    Set<String> names =
        table.columns().stream().map(Table.Column::name).collect(Collectors.toSet());
    try (ParquetFileReader reader = open(fs, file)) {
      MessageType columns =
          RowGroupReader.project(
              reader.getFileMetaData().getSchema(), column -> names.contains(column.getName()));
      List<BlockMetaData> rowGroups = reader.getRowGroups();
      for (int index = 0; index < rowGroups.size(); index++) {
        RowGroupReader rows = new RowGroupReader(reader, index, columns);
        for (long row = 0; row < rowGroups.get(index).getRowCount(); row++) {
          if (!sink.test(decode(table, rows.row(row)))) {
            return;
          }
        }
      }
    }
  }

  static boolean mayHaveNulls(FileSystem fs, Path file, String column) throws IOException {
    try (ParquetFileReader reader = open(fs, file)) {
      for (BlockMetaData rowGroup : reader.getRowGroups()) {
        for (ColumnChunkMetaData chunk : rowGroup.getColumns()) {
          if (chunk.getPath().equals(ColumnPath.get(column)) && mayHaveNulls(chunk)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private static boolean mayHaveNulls(ColumnChunkMetaData chunk) {
    Statistics<?> statistics = chunk.getStatistics();
    return statistics == null || !statistics.isNumNullsSet() || statistics.getNumNulls() > 0;
  }

  private static ParquetFileReader open(FileSystem fs, Path file) throws IOException {
    return ParquetFileReader.open(
        new StoredFile(fs, file), HadoopReadOptions.builder(new Configuration(false)).build());
  }

  private static ObjectNode decode(Table table, Group group) {
    ObjectNode row = Json.MAPPER.createObjectNode();
    table.columns().forEach(column -> put(row, column, group));
    return row;
  }

  private static void put(ObjectNode row, Table.Column column, Group group) {
    String name = column.name();
    if (group.getFieldRepetitionCount(name) == 0) {
      row.putNull(name);
      return;
    }
    switch (column.type()) {
      case TEXT -> row.put(name, group.getString(name, 0));
      case INTEGER -> row.put(name, group.getLong(name, 0));
      case DECIMAL -> row.put(name, group.getDouble(name, 0));
      case BOOLEAN -> row.put(name, group.getBoolean(name, 0));
      case TIMESTAMP ->
          row.put(name, Instant.EPOCH.plus(group.getLong(name, 0), ChronoUnit.MICROS).toString());
      case TEXTS -> {
        ArrayNode texts = row.putArray(name);
        items(group.getGroup(name, 0)).forEach(item -> texts.add(item.getString(0, 0)));
      }
      case INTEGERS -> {
        ArrayNode integers = row.putArray(name);
        items(group.getGroup(name, 0)).forEach(item -> integers.add(item.getLong(0, 0)));
      }
      case DECIMALS -> {
        ArrayNode decimals = row.putArray(name);
        items(group.getGroup(name, 0)).forEach(item -> decimals.add(item.getDouble(0, 0)));
      }
      case COUNTS -> {
        ObjectNode counts = row.putObject(name);
        items(group.getGroup(name, 0))
            .forEach(item -> counts.put(item.getString(0, 0), item.getLong(1, 0)));
      }
    }
  }

  private static List<Group> items(Group repeated) {
    return IntStream.range(0, repeated.getFieldRepetitionCount(0))
        .mapToObj(i -> repeated.getGroup(0, i))
        .toList();
  }
}
