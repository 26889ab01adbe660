package dev.newsmill.job;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines up rows for a terminal: numbers to the right, text to the left. */
public final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("(-?[\\d,]*\\.?\\d+%?)?");
  private static final Pattern WIDE =
      Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60]");

  private TextTable() {}

  /** The first row is the header. */
  public static List<String> lines(List<List<String>> rows) {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      List<String> cells = new ArrayList<>();
      for (List<String> row : rows) {
        cells.add(row.get(column));
      }
      int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
      boolean numeric = cells.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches());
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        String padding = " ".repeat(width - width(cell));
        lines.get(row).append(numeric ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length()) + (int) WIDE.matcher(text).results().count();
  }
}
