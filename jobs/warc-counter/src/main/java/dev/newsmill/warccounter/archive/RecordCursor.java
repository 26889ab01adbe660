package dev.newsmill.warccounter.archive;

import dev.newsmill.Internal;
import java.io.IOException;

/** Reads a span of a file step by step, for a caller that must pause between records. */
@Internal
public final class RecordCursor implements AutoCloseable {
  private final Decompressor decompressor;
  private final MemberBuffer run;
  private final RecordParser parser;
  private final Span span;
  private long runOffset;
  private boolean atStartOfRun = true;
  private long end = Span.END;

  /** The span starts at a record, or at {@link Span#END} if it has none. */
  RecordCursor(Decompressor decompressor, MemberBuffer run, RecordParser parser, Span span) {
    this.decompressor = decompressor;
    this.run = run;
    this.parser = parser;
    this.span = span;
    runOffset = span.start();
  }

  /**
   * Tells the listener of at most one record or one skipped stretch. A record's content stays valid
   * until the next call.
   *
   * @return false once the span has ended
   */
  public boolean advance() throws IOException {
    if (runOffset == Span.END) {
      return false;
    }
    if (atStartOfRun) {
      run.open(runOffset);
    }
    RecordParser.Status status = parser.readNext(span.end(), atStartOfRun);
    atStartOfRun = status == RecordParser.Status.END_OF_RUN;
    if (status == RecordParser.Status.END_OF_SPAN) {
      end = run.offset();
      runOffset = Span.END;
    } else if (status == RecordParser.Status.END_OF_RUN) {
      runOffset = run.next();
      parser.reportLoss(runOffset);
    }
    return true;
  }

  /** Once the span has ended: from the first record that was read to the first that was not. */
  public Span read() {
    return new Span(span.start(), end);
  }

  @Override
  public void close() {
    decompressor.close();
  }
}
