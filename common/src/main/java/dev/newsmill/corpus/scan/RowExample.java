package dev.newsmill.corpus.scan;

import java.io.Serializable;

/**
 * A sample row or file for a warning, with its location.
 *
 * @param line 0 where the format has no lines
 * @param row 0 if this is about the whole file
 */
record RowExample(String file, long line, long row, String text) implements Serializable {
  /** The same, counted from the start of the file instead of the piece. */
  RowExample after(SplitOffset offset) {
    return row == 0
        ? this
        : new RowExample(file, line == 0 ? 0 : line + offset.lines(), row + offset.rows(), text);
  }

  @Override
  public String toString() {
    String place = line > 0 ? ", line " + line : row > 0 ? ", row " + row : "";
    return "%s%s (%s)".formatted(file, place, text);
  }
}
