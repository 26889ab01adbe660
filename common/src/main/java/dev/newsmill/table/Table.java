package dev.newsmill.table;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Table schema: the name and columns of a table in an output folder. */
public record Table(String name, List<Column> columns) implements Serializable {
  /** One column. */
  public record Column(String name, ColumnType type) implements Serializable {}

  public static Table named(String name) {
    return new Table(name, List.of());
  }

  /** This table with only the columns whose names are wanted. */
  @Internal
  public Table only(Predicate<String> wanted) {
    return new Table(name, columns.stream().filter(column -> wanted.test(column.name())).toList());
  }

  /** This table with further columns, all of one type. */
  public Table with(ColumnType type, String... names) {
    List<Column> all = new ArrayList<>(columns);
    Stream.of(names).forEach(column -> all.add(new Column(column, type)));
    return new Table(name, List.copyOf(all));
  }
}
