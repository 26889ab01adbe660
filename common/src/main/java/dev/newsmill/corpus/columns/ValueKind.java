package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import dev.newsmill.corpus.dates.DateParser;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The inferred type of a cell, for columns whose names do not identify them. */
@Internal
public enum ValueKind {
  EMPTY,
  NUMBER,
  DATE,
  URL,
  /** A few words at most. */
  LABEL,
  PROSE;

  private static final Pattern IS_NUMBER = Pattern.compile("-?\\d[\\d.,]{0,30}");
  private static final int MIN_PROSE_WORDS = 4;

  public static ValueKind of(String cell) {
    String value = cell.strip();
    if (Columns.isMissing(value)) {
      return EMPTY;
    }
    if (IS_NUMBER.matcher(value).matches() && StringUtils.countMatches(value, '.') < 2) {
      return NUMBER;
    }
    if (value.startsWith("http") && !value.contains(" ")) {
      return URL;
    }
    return DateParser.isOnlyADate(value) ? DATE : words(value) >= MIN_PROSE_WORDS ? PROSE : LABEL;
  }

  /** The commonest kind among the cells that are filled. */
  public static ValueKind ofColumn(List<String> cells) {
    int[] counts = new int[values().length];
    List<ValueKind> kinds = List.of(values());
    cells.stream()
        .map(ValueKind::of)
        .filter(kind -> kind != EMPTY)
        .forEach(kind -> counts[kinds.indexOf(kind)]++);
    return Collections.max(kinds, Comparator.comparingInt(kind -> counts[kinds.indexOf(kind)]));
  }

  /** Whether the first row looks like those below it, and so is no header. */
  public static boolean startsWithData(List<List<String>> rows) {
    List<String> first = rows.get(0);
    int alike = 0;
    for (int column = 0; column < first.size(); column++) {
      ValueKind own = of(first.get(column));
      ValueKind below =
          rows.size() == 1 ? own : ofColumn(column(rows.subList(1, rows.size()), column));
      if (own != EMPTY && below != EMPTY && below != LABEL) {
        // "Full text of the article" is prose too, but far shorter than any below it.
        boolean muchShorter =
            below == PROSE
                && rows.size() > 1
                && first.get(column).length() < 50
                && ValueKind.column(rows.subList(1, rows.size()), column).stream()
                    .allMatch(cell -> cell.isBlank() || cell.length() > 150);
        alike += muchShorter ? -2 : own == below ? 1 : -1;
      }
    }
    return alike > 0
        || (alike == 0
            && first.stream()
                .map(ValueKind::of)
                .anyMatch(kind -> kind == DATE || kind == URL || kind == PROSE));
  }

  public static List<String> column(List<List<String>> rows, int index) {
    return rows.stream().map(row -> index < row.size() ? row.get(index) : "").toList();
  }

  /** About how many words a text has, also in a script without spaces. */
  static int words(String text) {
    int spaces = 0;
    int han = 0;
    int thai = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      spaces += c <= ' ' && i > 0 && text.charAt(i - 1) > ' ' ? 1 : 0;
      han += c >= '\u3040' && c <= '\u9fff' ? 1 : 0;
      thai += c >= '\u0e00' && c <= '\u0eff' ? 1 : 0;
    }
    return 1 + spaces + han / 2 + thai / 6;
  }
}
