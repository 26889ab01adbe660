package dev.newsmill.corpus.archive;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Decompression-bomb guard: how much may be unpacked from one file, with all the archives and
 * documents inside it.
 */
@Internal
public final class UnpackLimit {
  static final int MAX_ENTRIES = 1_000_000;

  private static final long BASE_BYTES = 256 << 20;
  private static final int MAX_RATIO = 200;

  private long remaining;

  public UnpackLimit(long fileSize) {
    remaining = BASE_BYTES + MAX_RATIO * fileSize;
  }

  /** Refuses a declared size at once. It may be false, so the stream must still be metered. */
  void requireRoomFor(long bytes) throws IOException {
    if (bytes > remaining) {
      throw new UnreadableContentException(
          "it unpacks to over 256 MiB plus 200 times its size. If that is right, unpack it or save it as CSV.");
    }
  }

  static IOException tooManyEntries() {
    return new UnreadableContentException("it holds over a million files. Unpack it first.");
  }

  public InputStream meter(InputStream unpacked) {
    return new ProxyInputStream(unpacked) {
      @Override
      protected void afterRead(int count) throws IOException {
        requireRoomFor(count);
        remaining -= Math.max(0, count);
      }
    };
  }
}
