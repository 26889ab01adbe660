package dev.newsmill.entitygraph.indexing;

import dev.newsmill.entitygraph.dump.Slice;
import java.io.Serializable;

/**
 * A shuffle block: many rows of one kind for one part, packed into bytes. Spark so handles one
 * object for thousands of links.
 */
public final class Parcel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Kind kind;
  private final int part;
  private final byte[] bytes;

  /** Takes a row. The text is valid only until it returns. */
  interface RowSink {
    void accept(long key, long value, Slice text);
  }

  Parcel(Kind kind, int part, byte[] bytes) {
    this.kind = kind;
    this.part = part;
    this.bytes = bytes;
  }

  public int part() {
    return part;
  }

  /** Gives the rows to {@code sink}, if they are of the kind wanted. */
  void forEach(Kind wanted, RowSink sink) {
    if (kind != wanted) {
      return;
    }
    Slice text = new Slice();
    for (Cursor in = new Cursor(); in.at < bytes.length; ) {
      long key = in.number();
      long value = in.number();
      int length = (int) in.number();
      text.point(bytes, in.at, in.at + length);
      in.at += length;
      sink.accept(key, value, text);
    }
  }

  private final class Cursor {
    int at;

    long number() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes[at++];
        number |= (next & 0x7fL) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }
  }
}
