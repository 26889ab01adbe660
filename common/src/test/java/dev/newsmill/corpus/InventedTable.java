package dev.newsmill.corpus;

import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** Rows of texts and instants, to be written as Parquet with ten rows to a group, or as JSON. */
record InventedTable(List<String> columns, DateType dateType, List<Map<String, Object>> rows) {
  private static final Configuration HADOOP = new Configuration(false);
  private static final int ROWS_IN_A_GROUP = 10;
  static final List<String> DATE_COLUMNS = List.of("published", "created_at", "fetched", "wann");

  /** The ways in which Spark, pandas and DuckDB store a date. */
  enum DateType {
    MILLIS("int64 %s (TIMESTAMP(MILLIS,true))"),
    MICROS("int64 %s (TIMESTAMP(MICROS,true))"),
    NANOS("int64 %s (TIMESTAMP(NANOS,false))"),
    DAYS("int32 %s (DATE)"),
    INT96("int96 %s"),
    SECONDS("int64 %s"),
    WITH_OFFSET("binary %s (STRING)"),
    DAY_FIRST("binary %s (STRING)");

    private final String declaration;

    DateType(String declaration) {
      this.declaration = declaration;
    }

    String text(Instant time) {
      return switch (this) {
        case DAYS -> day(time).toString();
        case SECONDS -> Long.toString(time.getEpochSecond());
        case WITH_OFFSET ->
            time.atOffset(ZoneOffset.ofHours(time.hashCode() % 12))
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
        case DAY_FIRST -> day(time).format(DateTimeFormatter.ofPattern("dd/MM/yyyy"));
        default -> time.toString();
      };
    }

    void add(Instant time, String column, Group group) {
      switch (this) {
        case MILLIS -> group.add(column, time.toEpochMilli());
        case MICROS -> group.add(column, time.toEpochMilli() * 1000);
        case NANOS -> group.add(column, time.toEpochMilli() * 1_000_000);
        case DAYS -> group.add(column, (int) day(time).toEpochDay());
        case INT96 ->
            group.add(
                column,
                new NanoTime(
                    (int) day(time).toEpochDay() + 2_440_588,
                    time.atOffset(ZoneOffset.UTC).toLocalTime().toNanoOfDay()));
        case SECONDS -> group.add(column, time.getEpochSecond());
        default -> group.add(column, text(time));
      }
    }

    private static LocalDate day(Instant time) {
      return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
  }

  Path writeJson(Path file) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Map<String, Object> row : rows) {
      Map<String, Object> texts = new LinkedHashMap<>();
      for (String column : columns) {
        texts.put(
            column,
            row.get(column) instanceof Instant time ? dateType.text(time) : row.get(column));
      }
      lines.append(Json.of(texts)).append('\n');
    }
    Files.createDirectories(file.getParent());
    return Files.writeString(file, lines);
  }

  Path writeParquet(Path file) throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            columns.stream()
                .map(
                    name ->
                        (DATE_COLUMNS.contains(name) ? dateType : DateType.WITH_OFFSET)
                            .declaration.formatted(name))
                .collect(Collectors.joining("; optional ", "message m { optional ", "; }")));
    Files.createDirectories(file.getParent());
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(file.toUri()))
            .withConf(HADOOP)
            .withType(schema)
            .withRowGroupSize(1L)
            .withMinRowCountForPageSizeCheck(ROWS_IN_A_GROUP)
            .withMaxRowCountForPageSizeCheck(ROWS_IN_A_GROUP)
            .build()) {
      for (Map<String, Object> row : rows) {
        Group group = new SimpleGroup(schema);
        for (String column : columns) {
          if (row.get(column) instanceof Instant time) {
            dateType.add(time, column, group);
          } else if (row.get(column) instanceof String text) {
            group.add(column, text);
          }
        }
        writer.write(group);
      }
    }
    return file;
  }
}
