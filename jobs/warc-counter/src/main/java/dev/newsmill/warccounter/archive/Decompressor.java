package dev.newsmill.warccounter.archive;

import java.io.IOException;

/** Unpacks one member of a file at a time: a gzip member, a zstd frame, or plain bytes. */
interface Decompressor extends AutoCloseable {
  /** The bytes that every member opens with, one to a character; none if the file is plain. */
  String magic();

  void begin(long offset);

  /** Unpacks some bytes, maybe none, and gives their number; -1 once the member is complete. */
  int read(byte[] into, int from, int length) throws IOException, CorruptData;

  /** The offset after the complete member. */
  long end();

  @Override
  void close();

  default boolean isPlain() {
    return magic().isEmpty();
  }
}
