package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.ValueKind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** The header of a CSV file or a sheet. */
final class ColumnNames {
  private ColumnNames() {}

  /** A column with no name of its own is "column 3", so that each can be shown and chosen. */
  static List<String> of(List<String> header, int width) {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < width; i++) {
      String name = i < header.size() ? Cells.tidy(header.get(i)) : "";
      if (name.isEmpty() || !names.add(name)) {
        String numbered = "column " + (i + 1);
        while (!names.add(numbered)) {
          numbered += "'";
        }
      }
    }
    return List.copyOf(names);
  }

  /** How many fields a line would name as a header. A number may be a position, or a value. */
  static int knownFields(List<String> cells, Columns columns) {
    List<String> names = cells.stream().filter(cell -> !StringUtils.isNumeric(cell)).toList();
    Set<Field> fields = columns.fieldsIn(names);
    fields.addAll(Columns.USUAL.fieldsIn(names));
    return fields.size();
  }

  /** Whether a line above a table is too short to be an article that would be lost. */
  static boolean mayBeTitle(String line) {
    return line.length() <= 120;
  }

  /** Whether a line holds what no header does, although some of its values may be usual names. */
  static boolean holdsValues(List<String> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.length() > 60
                    || Set.of(ValueKind.DATE, ValueKind.URL).contains(ValueKind.of(cell)));
  }
}
