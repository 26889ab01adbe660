package dev.newsmill.entitygraph.indexing;

import dev.newsmill.entitygraph.dump.Slice;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.entitygraph.index.Name;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Packs rows into a {@link Parcel} for each kind and part. */
@SuppressWarnings("EnumOrdinal") // Parcels do not outlive a run.
final class ParcelWriter {
  private static final int PARCEL_BYTES = 32 << 10;
  private static final int MAX_NUMBER_BYTES = 25;
  private static final Slice NO_TEXT = new Slice();

  private final int parts;
  private final Buffer[] buffers;
  private final Queue<Parcel> full = new ArrayDeque<>();

  ParcelWriter(int parts) {
    this.parts = parts;
    buffers = new Buffer[Kind.values().length * parts];
  }

  void byKey(Kind kind, long key, long value) {
    add(kind, Layout.part(key, parts), key, value, NO_TEXT);
  }

  void byKey(Kind kind, long key, Slice text) {
    add(kind, Layout.part(key, parts), key, 0, text);
  }

  void byTitle(Kind kind, long key, Slice title) {
    add(kind, Layout.part(title.hash(), parts), key, 0, title);
  }

  /** Files a title or a redirect under its key, and under that of its short form if it has one. */
  void title(Name.Kind kind, long id, String title) {
    name(kind, id, title);
    if (!Keys.withoutQualifier(title).equals(title)) {
      name(Name.Kind.QUALIFIED, id, title);
    }
  }

  void name(Name.Kind kind, long id, String text) {
    add(Kind.NAME, Layout.part(kind.key(text), parts), id, kind.ordinal(), Slice.of(text));
  }

  /** The parcels that are ready, for the caller to take out. */
  Queue<Parcel> full() {
    return full;
  }

  /** Makes parcels of what is left. */
  void finish() {
    for (Buffer buffer : buffers) {
      if (buffer != null && buffer.size > 0) {
        full.add(buffer.take());
      }
    }
  }

  private void add(Kind kind, int part, long key, long value, Slice text) {
    int slot = kind.ordinal() * parts + part;
    if (buffers[slot] == null) {
      buffers[slot] = new Buffer(kind, part);
    }
    Buffer buffer = buffers[slot];
    buffer.add(key, value, text);
    if (buffer.size >= PARCEL_BYTES) {
      full.add(buffer.take());
    }
  }

  private static final class Buffer {
    private final Kind kind;
    private final int part;
    private byte[] bytes = new byte[0];
    private int size;

    Buffer(Kind kind, int part) {
      this.kind = kind;
      this.part = part;
    }

    void add(long key, long value, Slice text) {
      int needed = size + MAX_NUMBER_BYTES + text.length();
      if (needed > bytes.length) {
        bytes = Arrays.copyOf(bytes, needed + needed / 2);
      }
      put(key);
      put(value);
      put(text.length());
      text.copyTo(bytes, size);
      size += text.length();
    }

    Parcel take() {
      Parcel parcel = new Parcel(kind, part, Arrays.copyOf(bytes, size));
      size = 0;
      return parcel;
    }

    private void put(long number) {
      long rest = number;
      for (; (rest >>> 7) != 0; rest >>>= 7) {
        bytes[size++] = (byte) (rest | 0x80);
      }
      bytes[size++] = (byte) rest;
    }
  }
}
