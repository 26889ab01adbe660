package dev.newsmill.terms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;

/** Text in UTF-8, as a range of a byte array that is not copied. */
@Internal
public final class Utf8Slice {
  public final byte[] array;
  public final int from;
  public final int to;

  public Utf8Slice(byte[] array, int from, int to) {
    this.array = array;
    this.from = from;
    this.to = to;
  }

  public static Utf8Slice of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Utf8Slice(bytes, 0, bytes.length);
  }

  int length() {
    return to - from;
  }

  @Override
  public String toString() {
    return new String(array, from, length(), UTF_8);
  }
}
