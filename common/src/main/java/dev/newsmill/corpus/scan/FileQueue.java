package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Opens the files of a batch in turn, and those in its archives as if they lay in folders. */
final class FileQueue implements Closeable {
  private final Storage storage;
  private final Scan scan;
  private final Batch batch;
  private final Tally tally;
  private final ReadLimit limit;
  private final Deque<Piece> pieces;
  private final Deque<ArchiveFolder> archives = new ArrayDeque<>();

  FileQueue(Storage storage, Scan scan, Batch batch, Tally tally, ReadLimit limit) {
    this.storage = storage;
    this.scan = scan;
    this.batch = batch;
    this.tally = tally;
    this.limit = limit;
    pieces = new ArrayDeque<>(batch.pieces());
  }

  /** The next file that holds articles, which the caller closes first; null after the last. */
  @Nullable CheckedFile next() {
    while (!archives.isEmpty() || !pieces.isEmpty()) {
      ArchiveFolder archive = archives.peek();
      SourceFile file = archive == null ? pieces.element().file() : archive.source();
      try {
        CheckedFile opened;
        if (archive == null) {
          opened = open(pieces.remove());
        } else {
          SourceFile entry = archive.next(limit);
          if (entry == null) {
            archives.pop().close();
            continue;
          }
          file = entry;
          opened = open(archive, entry);
        }
        if (opened.content().archive().isEmpty()) {
          return opened;
        }
        archives.push(new ArchiveFolder(opened, tally));
      } catch (IOException | RuntimeException e) { // Parquet reports damage unchecked.
        if (!(e instanceof NotArticles) || file.named()) {
          throw CheckedFile.failure(file, e);
        }
        tally.skip(file.name(), String.valueOf(e.getMessage()));
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    while (!archives.isEmpty()) {
      archives.pop().close();
    }
  }

  private CheckedFile open(Piece piece) throws IOException {
    return CheckedFile.of(
        OpenFile.of(storage, piece, scan.options()), piece, scan, batch.mapping());
  }

  private CheckedFile open(ArchiveFolder archive, SourceFile entry) throws IOException {
    if (archives.size() == 1
        && !archive.source().named()
        && archive.isUnpackedBeside(entry, storage)) {
      throw new NotArticles("it also lies unpacked beside its archive.");
    }
    return CheckedFile.of(archive.open(entry), Piece.whole(entry), scan, null);
  }
}
