package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Record reader for one batch: a lazy iterator that keeps one file open at a time. */
public final class BatchReader implements Iterator<Scanned>, Closeable {
  private final Tally tally = new Tally();
  private final FileQueue files;
  private final Scan scan;
  private final RowFilter rowFilter;
  private final ReadLimit limit;
  private final boolean continuesAFile;
  private @Nullable CheckedFile open;
  private long rowsBeforePiece;

  /** Without those that were skipped. */
  private long rowsOfPiece;

  private boolean done;

  public BatchReader(Storage storage, Scan scan, Batch batch) {
    this(storage, scan, batch, ReadLimit.NONE);
  }

  BatchReader(Storage storage, Scan scan, Batch batch, ReadLimit limit) {
    this.scan = scan;
    this.limit = limit;
    files = new FileQueue(storage, scan, batch, tally, limit);
    rowFilter = new RowFilter(scan, tally);
    continuesAFile = !batch.pieces().isEmpty() && batch.continuesAFile();
  }

  /** The length of the text that it has given so far. */
  @Internal
  public long characters() {
    return tally.characters;
  }

  Tally tally() {
    return tally;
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
    for (CheckedFile file = current(); file != null; file = current()) {
      try {
        PendingArticle article = nextOf(file);
        if (article != null) {
          return article;
        }
      } catch (IOException | RuntimeException e) { // Parquet reports damage unchecked.
        throw CheckedFile.failure(file.source(), e);
      }
    }
    tally.languages.endBatch();
    done = true;
    return tally;
  }

  @Override
  public void close() throws IOException {
    try (files) {
      closeFile();
    }
  }

  private @Nullable CheckedFile current() {
    if (open == null) {
      open = files.next();
      if (open != null && limit.isReached(tally)) {
        tally.partial = true;
        return null;
      }
      rowsBeforePiece = tally.get(Count.ROWS);
      rowsOfPiece = 0;
      if (open != null && scan.hasDateRange()) {
        DateRangeFilter filter = new DateRangeFilter(open, scan, tally);
        open.content().parquet().ifPresent(table -> table.filterBy(filter));
      }
      tally.add(Count.FILES, open == null || continuesAFile ? 0 : 1);
    }
    return open;
  }

  private @Nullable PendingArticle nextOf(CheckedFile file) throws IOException {
    String name = file.source().name();
    for (Row row = file.next(); row != null; row = file.next()) {
      if (rowsOfPiece >= limit.rowsPerFile() || (rowsOfPiece > 0 && limit.isReached(tally))) {
        tally.partial = true;
        break;
      }
      rowsOfPiece++;
      PendingArticle article =
          rowFilter.apply(row, file, name, tally.get(Count.ROWS) - rowsBeforePiece + 1);
      if (article != null) {
        return article;
      }
    }
    tally.unreadFiles += rowsOfPiece == 0 && tally.get(Count.ROWS) > rowsBeforePiece ? 1 : 0;
    tally.lines += file.content().lines();
    tally.languages.endPiece(name);
    if (tally.guessedEncoding == null && file.content().hasGuessedEncoding()) {
      tally.guessedEncoding = name;
    }
    if (!continuesAFile) {
      tally.layouts.add(file.layout(), name);
      file.doubts().forEach(doubt -> tally.doubts.add(doubt, name));
    }
    closeFile();
    return null;
  }

  private void closeFile() throws IOException {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
