package dev.newsmill.entitygraph.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A reusable view of a range of bytes, which is pointed at one text after another. */
public final class Slice {
  private byte[] bytes = new byte[0];
  private int start;
  private int end;

  public static Slice of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Slice slice = new Slice();
    slice.point(bytes, 0, bytes.length);
    return slice;
  }

  public void point(byte[] array, int from, int to) {
    bytes = array;
    start = from;
    end = to;
  }

  public int length() {
    return end - start;
  }

  public void copyTo(byte[] target, int at) {
    System.arraycopy(bytes, start, target, at, length());
  }

  public boolean is(Slice other) {
    return Arrays.equals(bytes, start, end, other.bytes, other.start, other.end);
  }

  public int hash() {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + bytes[i];
    }
    return hash;
  }

  /** A character for each byte, so that titles are equal just when the database finds them so. */
  public String raw() {
    return new String(bytes, start, length(), ISO_8859_1);
  }

  /** The title as people write it. */
  public String title() {
    return new String(bytes, start, length(), UTF_8).replace('_', ' ');
  }
}
