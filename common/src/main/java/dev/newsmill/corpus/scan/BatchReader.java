package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Reads a batch as it is asked for more, with one file open at a time. */
public final class BatchReader implements Iterator<Scanned>, Closeable {
  private final Storage storage;
  private final Scan scan;
  private final Deque<Piece> pieces;
  private final Tally tally = new Tally();
  private final Sieve sieve;
  private @Nullable CheckedFile open;
  private long rowsOfPiece;
  private boolean done;

  public BatchReader(Storage storage, Scan scan, Batch batch) {
    this.storage = storage;
    this.scan = scan;
    pieces = new ArrayDeque<>(batch.pieces());
    sieve = new Sieve(scan, tally);
  }

  @Override
  public boolean hasNext() {
    return !done;
  }

  @Override
  public Scanned next() {
    if (done) {
      throw new NoSuchElementException();
    }
    while (!pieces.isEmpty()) {
      Piece piece = pieces.element();
      try {
        Candidate candidate = nextOf(piece);
        if (candidate != null) {
          return candidate;
        }
      } catch (IOException | RuntimeException e) { // Parquet reports damage unchecked.
        if (!(e instanceof NotArticles) || piece.file().named()) {
          throw CheckedFile.failure(piece.file(), e);
        }
        tally.add(
            Count.SKIPPED_FILES,
            new Example(piece.file().name(), 0, 0, String.valueOf(e.getMessage())));
      }
      pieces.remove();
    }
    done = true;
    return tally;
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.close();
      open = null;
    }
  }

  private @Nullable Candidate nextOf(Piece piece) throws IOException {
    if (open == null) {
      open = CheckedFile.of(storage, piece, scan.options());
      rowsOfPiece = 0;
      tally.add(Count.FILES, piece.isFirst() ? 1 : 0);
    }
    CheckedFile file = open;
    for (Row row = file.next(); row != null; row = file.next()) {
      Candidate candidate = sieve.sift(row, file, piece.file().name(), ++rowsOfPiece);
      if (candidate != null) {
        return candidate;
      }
    }
    tally.lines += file.content().lines();
    if (tally.guessedEncoding == null && file.content().hasGuessedEncoding()) {
      tally.guessedEncoding = piece.file().name();
    }
    close();
    return null;
  }
}
