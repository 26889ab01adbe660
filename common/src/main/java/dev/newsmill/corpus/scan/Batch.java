package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.format.Piece;
import java.io.Serializable;
import java.util.List;

/** The work of one task: whole files, or one piece of a large file. */
public record Batch(List<Piece> pieces) implements Serializable {
  boolean continuesAFile() {
    return !pieces.get(0).isFirst();
  }
}
