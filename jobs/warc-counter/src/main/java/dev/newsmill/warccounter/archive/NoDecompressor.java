package dev.newsmill.warccounter.archive;

import java.io.IOException;

/** An uncompressed file: a member begins anywhere, and runs to the end. */
final class NoDecompressor implements Decompressor {
  private final FileWindow file;
  private long offset;

  NoDecompressor(FileWindow file) {
    this.file = file;
  }

  @Override
  public String magic() {
    return "";
  }

  @Override
  public void begin(long offset) {
    this.offset = offset;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    Bytes stored = file.at(offset, 1);
    int copied = Math.min(length, stored.length());
    System.arraycopy(stored.array, stored.from, into, from, copied);
    offset += copied;
    return copied == 0 ? -1 : copied;
  }

  @Override
  public long end() {
    return offset;
  }

  @Override
  public void close() {}
}
