package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.ColumnMapping;
import dev.newsmill.corpus.format.Piece;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of one task: several whole files, or one split of a large file.
 *
 * @param mapping for a piece, the columns as the start of its file shows them
 */
public record Batch(List<Piece> pieces, @Internal @Nullable ColumnMapping mapping)
    implements Serializable {
  public Batch(List<Piece> pieces) {
    this(pieces, null);
  }

  boolean continuesAFile() {
    return !pieces.get(0).isFirst();
  }
}
