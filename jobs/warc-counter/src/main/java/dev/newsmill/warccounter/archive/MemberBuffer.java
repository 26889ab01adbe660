package dev.newsmill.warccounter.archive;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked bytes from one member on. A run goes into the next member only if a record needs
 * more and that member does not open a record itself, so a wrong length cannot swallow a neighbour.
 * Most runs hold one record; a plain file, or one gzipped as a whole, is a single run.
 */
final class MemberBuffer {
  private static final int MIN_FREE_BYTES = 64 << 10;

  /** Going back in compressed data means unpacking it again, so it must stay rare. */
  private static final int MAX_REWINDS = 16;

  private static final int MAX_DAMAGED_RUN_BYTES = 2 << 20;

  private final FileWindow file;
  private final Decompressor decompressor;
  private byte[] buffer;
  private int cursor;
  private int limit;
  private long dropped;
  private long start;
  private long member;
  private long knownLength;
  private int rewinds;
  private boolean memberComplete;
  private boolean over;
  private long next;
  private @Nullable CorruptData damage;

  MemberBuffer(FileWindow file, Decompressor decompressor, byte[] buffer) {
    this.file = file;
    this.decompressor = decompressor;
    this.buffer = buffer;
  }

  void open(long offset) {
    start = offset;
    knownLength = Long.MAX_VALUE;
    rewinds = 0;
    restart(0);
  }

  private void restart(long position) {
    cursor = 0;
    limit = 0;
    dropped = position;
    over = false;
    damage = null;
    beginMember(start + position);
  }

  private void beginMember(long offset) {
    member = offset;
    memberComplete = false;
    decompressor.begin(offset);
  }

  /** What is unpacked from the cursor on. Any call that unpacks more may move it. */
  Bytes ahead() {
    return new Bytes(buffer, cursor, limit);
  }

  void advance(int bytes) {
    cursor += bytes;
  }

  /** The cursor's place among the unpacked bytes. */
  long position() {
    return dropped + cursor;
  }

  /** The cursor's offset in the file, or for compressed data that of the run. */
  long offset() {
    return decompressor.isPlain() ? start + position() : start;
  }

  @Nullable CorruptData damage() {
    return damage;
  }

  /** Where the file goes on after this run, which has ended; {@link Span#END} if it does not. */
  long next() throws IOException {
    long offset =
        damage == null ? next : RecordStartFinder.first(file, decompressor, member + 1, Span.END);
    return offset == Span.END || file.endsAt(offset) ? Span.END : offset;
  }

  /**
   * Whether the run is a short, damaged one with others after it. Such a member may have swallowed
   * the bytes of its neighbours, so a record that is found inside it would be counted twice.
   */
  boolean isShortAndDamaged() throws IOException {
    fillFromMember(MAX_DAMAGED_RUN_BYTES);
    return damage != null && next() != Span.END;
  }

  /** Tries to have {@code wanted} bytes ahead, without leaving the current member. */
  boolean fillFromMember(int wanted) throws IOException {
    while (limit - cursor < wanted && !memberComplete && damage == null) {
      makeRoom();
      try {
        int read = decompressor.read(buffer, limit, buffer.length - limit);
        if (read < 0) {
          memberComplete = true;
          next = decompressor.end();
        } else {
          limit += read;
        }
      } catch (CorruptData e) {
        damage = e;
      }
    }
    return limit - cursor >= wanted;
  }

  /** Tries to have {@code wanted} bytes ahead. */
  boolean fill(int wanted) throws IOException {
    while (!fillFromMember(wanted) && damage == null && !over) {
      crossIntoNextMember();
    }
    return limit - cursor >= wanted;
  }

  private void crossIntoNextMember() throws IOException {
    if (decompressor.isPlain() || file.endsAt(next)) {
      over = true;
      return;
    }
    int before = limit - cursor;
    beginMember(next);
    fillFromMember(before + RecordHeader.MAX_FIRST_LINE_LENGTH);
    if (RecordHeader.opens(ahead().startingAt(cursor + before))) {
      limit = cursor + before;
      next = member;
      damage = null;
      memberComplete = true;
      over = true;
    }
  }

  /** Moves the cursor to a byte of the run, and tells whether it got there. */
  boolean seek(long position) throws IOException {
    if (position >= knownLength) {
      return false;
    }
    if (decompressor.isPlain() && (position < dropped || position > dropped + limit)) {
      restart(position);
    } else if (position < dropped) {
      if (++rewinds > MAX_REWINDS) {
        return false;
      }
      restart(0);
    }
    while (position >= dropped + limit) {
      cursor = limit;
      if (!fill(1)) {
        knownLength = position();
        return false;
      }
    }
    cursor = (int) (position - dropped);
    return true;
  }

  private void makeRoom() {
    if (buffer.length - limit >= MIN_FREE_BYTES) {
      return;
    }
    int kept = limit - cursor;
    byte[] target = kept > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
    System.arraycopy(buffer, cursor, target, 0, kept);
    buffer = target;
    dropped += cursor;
    limit = kept;
    cursor = 0;
  }
}
