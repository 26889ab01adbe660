package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.RecordCursor;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.RecordCounter;
import dev.newsmill.warccounter.tally.Tally;
import java.io.Closeable;
import java.io.IOException;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file, or a span of it, a record at a time, for the job and for the data source. A file
 * that cannot be opened, or holds no record, is reported as skipped.
 */
@Internal
public final class FileScan implements Closeable {
  private final ArchiveReader reader;
  private final RecordCounter records;
  private final Tally tally;
  private final long recordsBefore;
  private final long skipsBefore;
  private @Nullable ByteSource source;
  private @Nullable RecordCursor cursor;
  private Span read = Span.WHOLE;
  private boolean unavailable;

  /** {@code tally} is the one that {@code records} counts into. */
  public FileScan(ArchiveReader reader, RecordCounter records, Tally tally) {
    this.reader = reader;
    this.records = records;
    this.tally = tally;
    recordsBefore = tally.get(Count.RECORDS);
    skipsBefore = tally.get(Count.SKIPPED);
  }

  /** Opens the file. If it is unavailable or no archive, that is reported at once. */
  public void open(IOSupplier<ByteSource> file, Span span, boolean startIsKnown)
      throws IOException {
    read = new Span(span.start(), Span.END);
    try {
      source = file.get();
      cursor = reader.open(source, span, startIsKnown, records);
      read = cursor == null ? Span.WHOLE : read;
    } catch (Unavailable e) {
      report(e);
    }
  }

  /** Takes one step of {@link RecordCursor#advance}; false once the file has ended. */
  public boolean advance() throws IOException {
    if (cursor != null) {
      try {
        if (cursor.advance()) {
          return true;
        }
        read = cursor.read();
      } catch (Unavailable e) {
        report(e);
      }
    }
    close();
    if (heldNoRecord() && tally.get(Count.SKIPPED) == skipsBefore) {
      records.skipped(0, "the file holds no record");
    }
    return false;
  }

  private void report(Unavailable e) {
    unavailable = true;
    records.skipped(Math.max(e.offset(), read.start()), e.reason());
  }

  /** From the first record that was read to the first that was not. */
  Span read() {
    return read;
  }

  /** Whether the file could not be opened or fetched. If so, the last skip says why. */
  boolean wasUnavailable() {
    return unavailable;
  }

  boolean heldNoRecord() {
    return read.equals(Span.WHOLE) && tally.get(Count.RECORDS) == recordsBefore;
  }

  @Override
  public void close() throws IOException {
    if (cursor != null) {
      cursor.close();
      cursor = null;
    }
    if (source != null) {
      source.close();
      source = null;
    }
  }
}
