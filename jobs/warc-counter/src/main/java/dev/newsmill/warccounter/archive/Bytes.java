package dev.newsmill.warccounter.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.terms.Utf8Slice;

/** Byte slice: a range of an array, not a copy. It is valid until the array's owner reuses it. */
public final class Bytes {
  public final byte[] array;
  public final int from;
  public final int to;

  public Bytes(byte[] array, int from, int to) {
    this.array = array;
    this.from = from;
    this.to = to;
  }

  public static Bytes of(byte[] array) {
    return new Bytes(array, 0, array.length);
  }

  public static Bytes of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public int length() {
    return to - from;
  }

  /** The rest, from an index into the array. */
  public Bytes startingAt(int index) {
    return new Bytes(array, index, to);
  }

  /** Whether the bytes open with {@code prefix}, whose characters each stand for one byte. */
  public boolean startsWith(String prefix) {
    if (length() < prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (array[from + i] != (byte) prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The same range, for the term matcher. */
  @Internal
  public Utf8Slice asUtf8() {
    return new Utf8Slice(array, from, to);
  }

  @Override
  public String toString() {
    return new String(array, from, length(), UTF_8);
  }
}
