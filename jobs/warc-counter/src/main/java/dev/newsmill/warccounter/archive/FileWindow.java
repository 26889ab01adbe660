package dev.newsmill.warccounter.archive;

import java.io.IOException;

/** The part of a file that is in memory, as it is stored. */
final class FileWindow {
  static final int CAPACITY = 4 << 20;
  private static final int READ_BYTES = 256 << 10;

  private final ByteSource source;
  private final byte[] buffer;
  private long start;
  private int filled;
  private long fileEnd = Long.MAX_VALUE;

  FileWindow(ByteSource source, byte[] buffer) {
    this.source = source;
    this.buffer = buffer;
  }

  /** The bytes from {@code offset} on: at least {@code wanted}, unless the file ends first. */
  Bytes at(long offset, int wanted) throws IOException {
    if (offset < start || offset > start + filled) {
      start = offset;
      filled = 0;
    }
    int index = (int) (offset - start);
    if (index + wanted > buffer.length && start + filled < fileEnd) {
      filled -= index;
      System.arraycopy(buffer, index, buffer, 0, filled);
      start = offset;
      index = 0;
    }
    while (filled - index < wanted && start + filled < fileEnd) {
      int room = Math.min(buffer.length - filled, Math.max(READ_BYTES, index + wanted - filled));
      int read = source.read(start + filled, buffer, filled, room);
      if (read < 0) {
        fileEnd = start + filled;
      } else {
        filled += read;
      }
    }
    return new Bytes(buffer, index, filled);
  }

  boolean endsAt(long offset) throws IOException {
    return at(offset, 1).length() == 0;
  }
}
