package dev.newsmill.warccounter.source;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Secrets;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.FileScan;
import dev.newsmill.warccounter.scan.Opener;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.RecordCounter;
import dev.newsmill.warccounter.tally.RecordCounter.PageSink;
import dev.newsmill.warccounter.tally.Tally;
import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Steps through the records of some whole files, and hands on the pages and what is skipped. */
final class FilesCursor implements Closeable {
  private final Storage storage;
  private final Question question;
  private final Iterator<Archive> files;
  private final PageSink pages;
  private final Consumer<Skip> skips;
  private final ArchiveReader reader;
  private final Tally tally;
  private @Nullable Archive file;
  private @Nullable FileScan scan;

  FilesCursor(
      Storage storage,
      Question question,
      List<Archive> files,
      PageSink pages,
      Consumer<Skip> skips) {
    this.storage = storage;
    this.question = question;
    this.files = files.iterator();
    this.pages = pages;
    this.skips = skips;
    reader = question.newReader();
    tally = Tally.empty(question.terms(), 0);
  }

  /** Hands on at most one page, whose bytes stay valid until the next call; false at the end. */
  boolean advance() throws IOException {
    if (scan != null) {
      scan = scan.advance() ? scan : null;
      return true;
    }
    if (!files.hasNext()) {
      return false;
    }
    Archive next = files.next();
    String name = next.name();
    RecordCounter records =
        new RecordCounter(
            question,
            tally,
            pages,
            (offset, reason) -> skips.accept(new Skip(name, offset, Secrets.mask(reason))));
    file = next;
    scan = new FileScan(reader, records, tally);
    scan.open(() -> Opener.openStored(storage, next), Span.WHOLE, true);
    return true;
  }

  /** The file of the last step. */
  Archive file() {
    return requireNonNull(file);
  }

  long count(Count what) {
    return tally.get(what);
  }

  @Override
  public void close() throws IOException {
    if (scan != null) {
      scan.close();
    }
  }
}
