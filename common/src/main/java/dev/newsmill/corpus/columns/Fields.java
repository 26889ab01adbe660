package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of one row, by article field. */
public final class Fields {
  /** How NewsAPI and GNews end a body that they cut short, and what NewsData gives for one. */
  private static final Pattern TRUNCATION =
      Pattern.compile("\\[\\+?\\d[\\d,]* chars]\\s*$|^ONLY AVAILABLE IN [A-Z ]+ PLANS$");

  private static final int TRUNCATION_LENGTH = 60;
  private static final int MAX_EXCEL_CELL_LENGTH = 32_767;

  private final Map<Field, List<String>> values;
  private final boolean verbatim;

  private Fields(Map<Field, List<String>> values, boolean verbatim) {
    this.values = values;
    this.verbatim = verbatim;
  }

  /** A row of a user's table, whose values need normalizing. */
  public static Fields found(Row row, Columns columns) {
    return new Fields(columns.pick(row), false);
  }

  /** A row that newsmill wrote, taken as it is so that offsets into its body stay true. */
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

  @Internal
  public boolean hasTruncatedBody() {
    List<String> cell = values.getOrDefault(Field.BODY, List.of());
    return !verbatim
        && cell.size() == 1
        && (truncation(cell.get(0)) >= 0 || cell.get(0).length() == MAX_EXCEL_CELL_LENGTH);
  }

  public List<String> authors() {
    List<String> cell = values.getOrDefault(Field.AUTHORS, List.of());
    return verbatim ? List.copyOf(cell) : Cells.authors(cell);
  }

  private static String tidied(Field field, List<String> cell) {
    return switch (field) {
      case BODY, SUMMARY -> {
        int marker = cell.size() == 1 ? truncation(cell.get(0)) : -1;
        yield Cells.paragraphs(marker < 0 ? cell : List.of(cell.get(0).substring(0, marker)));
      }
      case TITLE, SECTION, SOURCE -> Cells.line(cell.subList(0, 1));
      default -> Cells.tidy(cell.get(0));
    };
  }

  /** Where the marker begins, or -1. */
  private static int truncation(String text) {
    Matcher marker = TRUNCATION.matcher(text);
    return marker.find(Math.max(0, text.length() - TRUNCATION_LENGTH)) ? marker.start() : -1;
  }
}
