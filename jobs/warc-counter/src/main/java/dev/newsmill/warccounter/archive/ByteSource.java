package dev.newsmill.warccounter.archive;

import java.io.Closeable;
import java.io.IOException;

/** A file that can be read at any offset, though mostly it is read in order. */
@FunctionalInterface
public interface ByteSource extends Closeable {
  /** Reads at least one byte and gives their number, or -1 at or past the end. */
  int read(long offset, byte[] into, int from, int length) throws IOException;

  @Override
  default void close() throws IOException {}
}
