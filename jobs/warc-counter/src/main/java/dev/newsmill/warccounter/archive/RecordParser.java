package dev.newsmill.warccounter.archive;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a {@link Run} into records. A record is believed only if what follows it agrees. */
final class RecordParser {
  private static final String WRONG_LENGTH = "the record does not end where its length says";
  private static final String INCOMPLETE = "the record is cut short";
  private static final int MAX_LINE_BREAKS = 1024;

  enum Status {
    MORE,
    END_OF_RUN,
    /** The cursor is at the first record start at or after the span's end. */
    END_OF_SPAN
  }

  /** Bytes that could not be read, and have yet to be reported. */
  private record Loss(long offset, long position, String reason) {}

  private final MemberBuffer run;
  private final boolean plain;
  private final int maxContentBytes;
  private final ArchiveListener listener;
  private @Nullable Loss loss;

  RecordParser(MemberBuffer run, boolean plain, int maxContentBytes, ArchiveListener listener) {
    this.run = run;
    this.plain = plain;
    this.maxContentBytes = maxContentBytes;
    this.listener = listener;
  }

  /**
   * Reads one record, or passes over one damaged stretch.
   *
   * @param first whether the cursor is at the start of the run
   */
  Status readNext(long end, boolean first) throws IOException {
    if (!skipLineBreaks()) {
      return Status.END_OF_RUN;
    }
    long offset = run.offset();
    long position = run.position();
    RecordHeader header = header();
    if (header != null && offset >= end && (plain || position == 0)) {
      return Status.END_OF_SPAN;
    }
    String fault = header == null ? describeJunk(first) : deliver(offset, header);
    if (fault != null) {
      loss = new Loss(offset, first ? 0 : position, fault);
      run.seek(position + 1);
      if ((first && !plain && run.isShortAndDamaged()) || !skipToNextRecord(position)) {
        return Status.END_OF_RUN;
      }
      report(loss, plain ? "resumed at offset " + run.offset() : "resumed at the next record");
      loss = null;
    }
    return Status.MORE;
  }

  /** Reports what was lost at the end of the run, now that it is known where reading goes on. */
  void reportLoss(long resumed) {
    CorruptData damage = run.damage();
    if (damage != null) {
      // The damage explains whatever seemed wrong with the last record before it.
      loss = new Loss(run.offset(), loss == null ? run.position() : loss.position, damage.reason());
    }
    if (loss != null) {
      report(loss, resumed == Span.END ? "no record follows" : "resumed at offset " + resumed);
      loss = null;
    }
  }

  private void report(Loss lost, String outcome) {
    String place = plain || lost.position == 0 ? "" : " at unpacked byte " + lost.position;
    listener.skipped(lost.offset, lost.reason + place + "; " + outcome);
  }

  private @Nullable RecordHeader header() throws IOException {
    RecordHeader header = RecordHeader.parse(run.ahead());
    if (header != null) {
      return header;
    }
    run.fill(RecordHeader.MAX_LENGTH);
    return RecordHeader.parse(run.ahead());
  }

  private String describeJunk(boolean first) {
    if (RecordHeader.opens(run.ahead())) {
      return "the record's header is damaged or cut short";
    }
    return first && run.offset() == (plain ? run.position() : 0)
        ? Impostors.describe(run.ahead())
        : "bytes that belong to no record";
  }

  /** Passes the record at the cursor on and moves past it, or else says what is wrong with it. */
  private @Nullable String deliver(long offset, RecordHeader header) throws IOException {
    if (header.length() > maxContentBytes) {
      return deliverBeginning(offset, header);
    }
    int size = header.size() + (int) header.length();
    if (!run.fill(size)) {
      return INCOMPLETE;
    }
    if (!endsAfter(header.size(), size, header.arc())) {
      return WRONG_LENGTH;
    }
    Bytes ahead = run.ahead();
    listener.record(
        offset, header, new Bytes(ahead.array, ahead.from + header.size(), ahead.from + size));
    run.advance(size);
    return null;
  }

  private @Nullable String deliverBeginning(long offset, RecordHeader header) throws IOException {
    int kept = Math.min(maxContentBytes, RecordHeader.MAX_LENGTH);
    if (!run.fill(header.size() + kept)) {
      return INCOMPLETE;
    }
    int content = run.ahead().from + header.size();
    byte[] beginning = Arrays.copyOfRange(run.ahead().array, content, content + kept);
    if (!run.seek(run.position() + header.size() + header.length() - 1)) {
      return INCOMPLETE;
    }
    if (!endsAfter(1, 1, header.arc())) {
      return WRONG_LENGTH;
    }
    listener.record(offset, header, Bytes.of(beginning));
    run.advance(1);
    return null;
  }

  /** Whether a record ends {@code size} bytes after the cursor. */
  private boolean endsAfter(int content, int size, boolean arc) throws IOException {
    int after = size;
    int newlines = 0;
    while (after < size + MAX_LINE_BREAKS && run.fillFromMember(after + 1) && isLineBreak(after)) {
      newlines += byteAt(after++) == '\n' ? 1 : 0;
    }
    boolean more = run.ahead().length() > after;
    if (more) {
      run.fill(after + RecordHeader.MAX_FIRST_LINE_LENGTH);
    }
    Bytes ahead = run.ahead();
    CorruptData damage = run.damage();
    if (more ? RecordHeader.opens(ahead.startingAt(ahead.from + after)) : damage == null) {
      return true;
    }
    // Something is broken here. The blame is on what follows if this record is closed properly,
    // unless the closing is that of a later record, which a wrong length has swallowed.
    return (damage == null || damage.isCutShort())
        && newlines >= (arc ? 1 : 2)
        && RecordHeader.find(ahead.startingAt(ahead.from + content), ahead.from + size) < 0;
  }

  private boolean skipLineBreaks() throws IOException {
    while (run.fillFromMember(1)) {
      if (!isLineBreak(0)) {
        return true;
      }
      run.advance(1);
    }
    return false;
  }

  /** Moves the cursor to the first record after the position {@code lost}, if the run has one. */
  private boolean skipToNextRecord(long lost) throws IOException {
    if (run.position() == lost) {
      run.advance(Math.min(1, run.ahead().length()));
    }
    while (true) {
      boolean last = !run.fill(2 * RecordHeader.MAX_FIRST_LINE_LENGTH);
      Bytes ahead = run.ahead();
      int before = last ? ahead.to : ahead.to - RecordHeader.MAX_FIRST_LINE_LENGTH;
      int found = RecordHeader.find(ahead, before);
      if (found >= 0 || last) {
        run.advance((found >= 0 ? found : ahead.to) - ahead.from);
        return found >= 0;
      }
      run.advance(before - 1 - ahead.from);
    }
  }

  private boolean isLineBreak(int afterCursor) {
    return byteAt(afterCursor) == '\n' || byteAt(afterCursor) == '\r';
  }

  private byte byteAt(int afterCursor) {
    Bytes ahead = run.ahead();
    return ahead.array[ahead.from + afterCursor];
  }
}
