package dev.newsmill.warccounter.source;

import java.time.Instant;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The columns of the data source, and of the article struct. */
final class WarcSchema {
  static final StructType ARTICLE =
      new StructType()
          .add("title", DataTypes.StringType)
          .add("published", DataTypes.TimestampType)
          .add("section", DataTypes.StringType)
          .add("authors", DataTypes.createArrayType(DataTypes.StringType))
          .add("summary", DataTypes.StringType)
          .add("body", DataTypes.StringType)
          .add("language", DataTypes.StringType)
          .add("kind", DataTypes.StringType)
          .add("truncated", DataTypes.BooleanType)
          .add("error", DataTypes.StringType);

  static final StructType PAGES =
      new StructType()
          .add("url", DataTypes.StringType)
          .add("host", DataTypes.StringType)
          .add("captured", DataTypes.TimestampType)
          .add("title", DataTypes.StringType)
          .add("text", DataTypes.StringType)
          .add("html", DataTypes.StringType)
          .add("article", ARTICLE);

  static final StructType SKIPPED =
      new StructType()
          .add("file", DataTypes.StringType)
          .add("offset", DataTypes.LongType)
          .add("reason", DataTypes.StringType);

  private WarcSchema() {}

  /** The wanted fields, in Spark's internal form, of values that follow {@code all}. */
  static InternalRow project(@Nullable Object[] values, StructType all, StructType wanted) {
    return new GenericInternalRow(
        Arrays.stream(wanted.fieldNames())
            .map(name -> toInternal(values[all.fieldIndex(name)]))
            .toArray());
  }

  static @Nullable Object toInternal(@Nullable Object value) {
    if (value instanceof String text) {
      return UTF8String.fromString(text);
    }
    if (value instanceof Instant time) {
      return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
    }
    if (value instanceof String[] texts) {
      return new GenericArrayData(Arrays.stream(texts).map(UTF8String::fromString).toArray());
    }
    return value;
  }
}
