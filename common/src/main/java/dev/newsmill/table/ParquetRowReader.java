package dev.newsmill.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.api.ReadSupport;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.io.InputFile;

/** Reads back what {@link ParquetRowWriter} wrote, without starting Spark. */
final class ParquetRowReader {
  private ParquetRowReader() {}

  static void read(Table table, FileSystem fs, Path file, Predicate<ObjectNode> sink)
      throws IOException {
    try (ParquetReader<Group> reader = new Builder(new StoredFile(fs, file)).build()) {
      for (Group group = reader.read(); group != null; group = reader.read()) {
        ObjectNode row = Json.MAPPER.createObjectNode();
        for (Table.Column column : table.columns()) {
          put(row, column, group);
        }
        if (!sink.test(row)) {
          return;
        }
      }
    }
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

  private static final class Builder extends ParquetReader.Builder<Group> {
    Builder(InputFile file) {
      super(file);
    }

    @Override
    protected ReadSupport<Group> getReadSupport() {
      return new GroupReadSupport();
    }
  }
}
