package dev.newsmill.warccounter.source;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A condition on one string column, which the reader tests before it computes costlier columns. */
record ColumnFilter(String column, Predicate<UTF8String> test) {
  /** Null for a filter that is left to Spark alone. */
  static @Nullable ColumnFilter of(Filter filter) {
    if (filter instanceof StringContains f) {
      UTF8String part = UTF8String.fromString(f.value());
      return on(f.attribute(), value -> value.contains(part));
    }
    if (filter instanceof StringStartsWith f) {
      UTF8String start = UTF8String.fromString(f.value());
      return on(f.attribute(), value -> value.startsWith(start));
    }
    if (filter instanceof StringEndsWith f) {
      UTF8String end = UTF8String.fromString(f.value());
      return on(f.attribute(), value -> value.endsWith(end));
    }
    if (filter instanceof EqualTo f) {
      return oneOf(f.attribute(), Stream.of(f.value()));
    }
    return filter instanceof In f ? oneOf(f.attribute(), Arrays.stream(f.values())) : null;
  }

  private static @Nullable ColumnFilter oneOf(String column, Stream<Object> values) {
    Set<UTF8String> set =
        values
            .filter(Objects::nonNull)
            .map(value -> UTF8String.fromString(value.toString()))
            .collect(Collectors.toSet());
    return on(column, set::contains);
  }

  private static @Nullable ColumnFilter on(String column, Predicate<UTF8String> test) {
    boolean isString = List.of("url", "host", "title", "text", "html").contains(column);
    return isString ? new ColumnFilter(column, test) : null;
  }
}
