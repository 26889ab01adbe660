package dev.newsmill.corpus.scan;

import java.io.Serializable;

/** How much of a file lies before a piece of it. No task can know that, as they run at once. */
record Offset(long lines, long rows) implements Serializable {
  static final Offset NONE = new Offset(0, 0);

  Offset plus(Offset other) {
    return new Offset(lines + other.lines, rows + other.rows);
  }
}
