package dev.newsmill.warccounter.page;

import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;

/**
 * Undoes chunked transfer coding, which many crawlers have undone already but left in the header.
 */
final class ChunkedEncoding {
  private static final int MAX_DIGITS = 15;

  private ChunkedEncoding() {}

  /** The chunks joined, as far as they were stored; the body itself if it is not chunked. */
  static Bytes join(Bytes body) {
    if (body.length() == 0 || Character.digit(body.array[body.from], 16) < 0) {
      return body;
    }
    byte[] stored = body.array;
    byte[] joined = new byte[body.length()];
    int size = 0;
    int i = body.from;
    while (i < body.to) {
      int newline = ByteSearch.indexOf(stored, i, body.to, '\n');
      long length = chunkLength(stored, i, newline);
      boolean first = i == body.from;
      if (length < 0 || newline == body.to) {
        // After sound chunks the framing is lost, or the body is cut. What is left is still text.
        int rest = length < 0 ? body.to - i : 0;
        System.arraycopy(stored, i, joined, size, rest);
        return first ? body : new Bytes(joined, 0, size + rest);
      }
      if (length == 0) {
        return first && body.to - newline > "\n\r\n".length() ? body : new Bytes(joined, 0, size);
      }
      int present = (int) Math.min(length, body.to - newline - 1);
      System.arraycopy(stored, newline + 1, joined, size, present);
      size += present;
      i = newline + 1 + present;
      i += i < body.to && stored[i] == '\r' ? 1 : 0;
      i += i < body.to && stored[i] == '\n' ? 1 : 0;
    }
    return new Bytes(joined, 0, size);
  }

  /** The length that a chunk's first line gives, or -1 if it is no such line. */
  private static long chunkLength(byte[] bytes, int from, int to) {
    long length = 0;
    int i = from;
    for (; i < to && i < from + MAX_DIGITS && Character.digit(bytes[i], 16) >= 0; i++) {
      length = 16 * length + Character.digit(bytes[i], 16);
    }
    boolean hasDigits = i > from;
    while (i < to && Character.isWhitespace(bytes[i])) {
      i++;
    }
    return hasDigits && (i == to || bytes[i] == ';') ? length : -1;
  }
}
