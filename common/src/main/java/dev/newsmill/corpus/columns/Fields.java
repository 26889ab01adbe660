package dev.newsmill.corpus.columns;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one row, by the field that they stand for. */
public final class Fields {
  private final Map<Field, List<String>> values;
  private final boolean verbatim;

  private Fields(Map<Field, List<String>> values, boolean verbatim) {
    this.values = values;
    this.verbatim = verbatim;
  }

  /** A row of a user's table, whose values want tidying. */
  public static Fields found(Row row, Columns columns) {
    return new Fields(columns.pick(row), false);
  }

  /** A row of newsmill's own making, taken as it is so that offsets into its body stay true. */
  public static Fields verbatim(Row row) {
    Map<Field, List<String>> values = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      values.put(field, row.cells().getOrDefault(field.label(), List.of()));
    }
    return new Fields(values, true);
  }

  /** Null where the row has nothing but white space. */
  public @Nullable String get(Field field) {
    List<String> cell = values.getOrDefault(field, List.of());
    if (cell.isEmpty()) {
      return null;
    }
    String value = verbatim ? cell.get(0) : tidied(field, cell);
    return value.isBlank() ? null : value;
  }

  public List<String> authors() {
    List<String> cell = values.getOrDefault(Field.AUTHORS, List.of());
    return verbatim ? List.copyOf(cell) : Cells.authors(cell);
  }

  private static String tidied(Field field, List<String> cell) {
    return switch (field) {
      case BODY, SUMMARY -> Cells.paragraphs(cell);
      case TITLE, SECTION, SOURCE -> Cells.line(cell.subList(0, 1));
      default -> Cells.tidy(cell.get(0));
    };
  }
}
