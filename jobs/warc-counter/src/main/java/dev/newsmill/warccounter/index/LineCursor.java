package dev.newsmill.warccounter.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads lines from any offset of a file, in ranges that start small and double. */
final class LineCursor {
  private static final int FIRST_RANGE = 512;
  private static final int MAX_RANGE_BYTES = 1 << 20;

  private final RangeSource file;

  /** A character for each byte, so that keys compare as the bytes that they were sorted by. */
  private String window = "";

  private long windowStart;
  private long position;
  private int rangeSize = FIRST_RANGE;

  LineCursor(RangeSource file) {
    this.file = file;
  }

  long position() {
    return position;
  }

  void seek(long offset) {
    if (offset < windowStart || offset > windowStart + window.length()) {
      window = "";
      windowStart = offset;
      rangeSize = FIRST_RANGE;
    }
    position = offset;
  }

  /** Up to the next line break; null at the file's end. */
  @Nullable String next() throws IOException {
    int end = window.indexOf('\n', index());
    while (end < 0 && extend()) {
      end = window.indexOf('\n', index());
    }
    String line = window.substring(index(), end < 0 ? window.length() : end + 1);
    position += line.length();
    return line.isEmpty() ? null : line;
  }

  private boolean extend() throws IOException {
    window = window.substring(index());
    windowStart = position;
    if (window.length() > MAX_RANGE_BYTES) {
      throw new Unavailable("it is not a file of lines", position);
    }
    long from = windowStart + window.length();
    byte[] more = file.bytes(new Span(from, from + rangeSize));
    window += new String(more, ISO_8859_1);
    rangeSize = Math.min(2 * rangeSize, MAX_RANGE_BYTES);
    return more.length > 0;
  }

  private int index() {
    return (int) (position - windowStart);
  }
}
