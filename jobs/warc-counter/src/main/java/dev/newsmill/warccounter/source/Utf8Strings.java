package dev.newsmill.warccounter.source;

import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * Makes Spark's strings from a page's UTF-8, with no round trip through {@code String}. They must
 * be well formed, since Spark's functions and Parquet's readers rely on it.
 */
final class Utf8Strings {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  private byte[] buffer = new byte[0];

  /** The text with U+FFFD for malformed bytes. If it has none, the string shares its array. */
  static UTF8String wellFormed(Bytes text) {
    byte[] bytes = text.array;
    int i = text.from;
    while (i < text.to) {
      if (i <= text.to - Long.BYTES && (ByteSearch.word(bytes, i) & HIGH_BITS) == 0) {
        i += Long.BYTES;
        continue;
      }
      int size = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i, text.to);
      if (size == 0) {
        return UTF8String.fromString(text.toString());
      }
      i += size;
    }
    return UTF8String.fromBytes(bytes, text.from, text.length());
  }

  /**
   * The same, as Jsoup writes visible text: trimmed, with one space for each run of white space,
   * and without soft hyphens and zero-width spaces. The string is valid until the next call.
   */
  UTF8String withSingleSpaces(Bytes text) {
    if (buffer.length < text.length()) {
      buffer = new byte[2 * text.length()];
    }
    byte[] in = text.array;
    byte[] out = buffer;
    int length = 0;
    int afterSpace = 1;
    int i = text.from;
    int nextWord = i;
    while (i < text.to) {
      if (i >= nextWord && i <= text.to - Long.BYTES) {
        long word = ByteSearch.word(in, i);
        long spaces = ~ByteSearch.unlike(word, ' ') & HIGH_BITS;
        if (needsNoChange(word, spaces, afterSpace)) {
          ByteSearch.putWord(out, length, word);
          length += Long.BYTES;
          i += Long.BYTES;
          afterSpace = (int) (spaces >>> 63);
          continue;
        }
        nextWord = i + Long.BYTES;
      }
      int b = in[i];
      if (b >= 0) {
        // No branch on the kind of byte, since the processor could not predict it.
        int isSpace = (b - ' ' - 1) >>> 31;
        out[length] = (byte) Math.max(b, ' ');
        length += 1 - (isSpace & afterSpace);
        afterSpace = isSpace;
        i++;
        continue;
      }
      int size = sequenceLength(in, i, text.to);
      if (size == 0) {
        return withSingleSpaces(Bytes.of(text.toString()));
      }
      if (b == (byte) 0xC2 && in[i + 1] == (byte) 0xA0) {
        out[length] = ' ';
        length += 1 - afterSpace;
        afterSpace = 1;
      } else if (!isInvisible(in, i)) {
        for (int k = 0; k < size; k++) {
          out[length++] = in[i + k];
        }
        afterSpace = 0;
      }
      i += size;
    }
    return UTF8String.fromBytes(out, 0, Math.max(0, length - afterSpace));
  }

  /** Whether eight bytes are ASCII, with no control character and no space after a space. */
  private static boolean needsNoChange(long word, long spaces, int afterSpace) {
    long controls = ~(word + (0x80 - ' ') * ONES);
    long repeated = spaces & (spaces << 8 | (long) afterSpace << 7);
    return ((word | controls | repeated) & HIGH_BITS) == 0;
  }

  /** Whether a well-formed sequence is U+00AD or U+200B. */
  private static boolean isInvisible(byte[] bytes, int i) {
    return (bytes[i] == (byte) 0xC2 && bytes[i + 1] == (byte) 0xAD)
        || (bytes[i] == (byte) 0xE2 && bytes[i + 1] == (byte) 0x80 && bytes[i + 2] == (byte) 0x8B);
  }

  /** The bytes of the character beyond ASCII at an index; 0 if it is malformed (RFC 3629, 4). */
  private static int sequenceLength(byte[] bytes, int i, int to) {
    int lead = bytes[i] & 0xFF;
    int size = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (size == 0 || i + size > to) {
      return 0;
    }
    int second = bytes[i + 1] & 0xFF;
    int min = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int max = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    boolean continues = second >= min && second <= max;
    for (int k = 2; k < size; k++) {
      continues &= (bytes[i + k] & 0xC0) == 0x80;
    }
    return continues ? size : 0;
  }
}
