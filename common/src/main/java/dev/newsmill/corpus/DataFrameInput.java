package dev.newsmill.corpus;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.unix_micros;

import dev.newsmill.UserError;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.ColumnMapping;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.scan.PartitionReader;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.Scanned;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Finds an article's fields among the columns of a DataFrame, and reads only those columns. */
final class DataFrameInput {
  /** They hold no field, but tell warc-counter's listings from its articles. */
  private static final List<String> PAGE_KIND_COLUMNS = List.of("kind", "truncated");

  /** The column at {@code index} fills the cell {@code name}. */
  private record Source(String name, int index, DataType type) implements Serializable {}

  private DataFrameInput() {}

  static JavaRDD<Scanned> scan(Dataset<Row> frame, Scan scan) {
    List<Source> sources = sources(frame.schema(), scan.options().columns());
    // By position, since a name may hold dots and backticks, or stand twice after a join.
    Dataset<Row> numbered =
        frame.toDF(
            IntStream.range(0, frame.columns().length)
                .mapToObj(index -> "c" + index)
                .toArray(String[]::new));
    return numbered
        .select(sources.stream().map(DataFrameInput::selected).toArray(Column[]::new))
        .javaRDD()
        .mapPartitions(
            rows ->
                new PartitionReader(
                    Streams.of(rows).map(row -> cells(row, sources)).iterator(), scan));
  }

  private static List<Source> sources(StructType schema, Columns columns) {
    List<String> names = List.of(schema.fieldNames());
    List<String> usable =
        Stream.of(schema.fields())
            .filter(field -> isFlat(field.dataType()))
            .map(StructField::name)
            .toList();
    Map<Field, List<String>> found = ColumnMapping.byName(columns).byField(usable);
    if (!found.containsKey(Field.BODY)) {
      throw refusal("no column with the articles' text", "body", schema);
    }
    if (!found.containsKey(Field.ID)) {
      throw refusal("no column that tells the articles apart", "id", schema);
    }
    columns
        .firstMissing(usable)
        .ifPresent(
            field -> {
              throw refusal("not the column that was chosen", field.label(), schema);
            });
    List<Source> sources = new ArrayList<>();
    found.forEach(
        (field, candidates) -> {
          String name = candidates.contains(field.label()) ? field.label() : candidates.get(0);
          if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw refusal("two columns named " + name, field.label(), schema);
          }
          sources.add(
              new Source(field.label(), names.indexOf(name), schema.apply(name).dataType()));
        });
    PAGE_KIND_COLUMNS.stream()
        .filter(usable::contains)
        .forEach(
            name ->
                sources.add(new Source(name, names.indexOf(name), schema.apply(name).dataType())));
    return sources;
  }

  private static boolean isFlat(DataType type) {
    DataType item = type instanceof ArrayType array ? array.elementType() : type;
    return !(item instanceof StructType || item instanceof MapType || item instanceof ArrayType);
  }

  // None of these casts can fail in ANSI mode, or depends on the session's time zone.
  private static Column selected(Source source) {
    Column column = col("c" + source.index());
    if (source.type().equals(DataTypes.TimestampType)) {
      return unix_micros(column);
    }
    return source.type() instanceof ArrayType
        ? column.cast("array<string>")
        : column.cast("string");
  }

  private static dev.newsmill.corpus.columns.Row cells(Row row, List<Source> sources) {
    Map<String, List<String>> cells = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      if (!row.isNullAt(i)) {
        cells.put(sources.get(i).name(), values(row, i, sources.get(i)));
      }
    }
    return new dev.newsmill.corpus.columns.Row(0, cells, null);
  }

  private static List<String> values(Row row, int at, Source source) {
    DataType type = source.type();
    if (type.equals(DataTypes.TimestampType)) {
      return List.of(Instant.EPOCH.plus(row.getLong(at), ChronoUnit.MICROS).toString());
    }
    if (type instanceof ArrayType) {
      List<String> items = row.<String>getList(at).stream().filter(Objects::nonNull).toList();
      return source.name().equals(Field.AUTHORS.label()) ? items : List.of(Cells.joined(items));
    }
    String text = row.getString(at);
    if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      // pandas turns a column of whole numbers into doubles as soon as one is missing.
      return Double.isFinite(Double.parseDouble(text))
          ? List.of(new BigDecimal(text).stripTrailingZeros().toPlainString())
          : List.of();
    }
    return List.of(text);
  }

  private static UserError refusal(String fault, String field, StructType schema) {
    return new UserError(
        "The DataFrame has %s. Give it one column named %s, with select or withColumnRenamed. Its columns are: %s."
            .formatted(
                fault,
                field,
                Stream.of(schema.fields())
                    .map(column -> column.name() + " (" + column.dataType().typeName() + ")")
                    .collect(Collectors.joining(", "))));
  }
}
