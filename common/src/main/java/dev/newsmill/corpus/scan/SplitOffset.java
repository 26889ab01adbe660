package dev.newsmill.corpus.scan;

import java.io.Serializable;

/** The lines and rows of a file before one of its splits, known only once all tasks have ended. */
record SplitOffset(long lines, long rows) implements Serializable {
  static final SplitOffset NONE = new SplitOffset(0, 0);

  SplitOffset plus(SplitOffset other) {
    return new SplitOffset(lines + other.lines, rows + other.rows);
  }
}
