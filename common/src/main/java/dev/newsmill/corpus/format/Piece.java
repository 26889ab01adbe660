package dev.newsmill.corpus.format;

import java.io.Serializable;

/**
 * A file split: the records that begin at byte {@code start} or later, and before byte {@code end}.
 */
public record Piece(SourceFile file, long start, long end) implements Serializable {
  public static Piece whole(SourceFile file) {
    return new Piece(file, 0, Long.MAX_VALUE);
  }

  public boolean isFirst() {
    return start == 0;
  }

  public boolean isWhole() {
    return isFirst() && end == Long.MAX_VALUE;
  }

  public long size() {
    return Math.min(end, file.size()) - start;
  }
}
