package dev.newsmill.warccounter.archive;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches an array eight bytes at a time. */
public final class ByteSearch {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** The first index of {@code value}, or {@code to}. */
  public static int indexOf(byte[] bytes, int from, int to, int value) {
    int i = from;
    for (; i <= to - Long.BYTES; i += Long.BYTES) {
      long found = equalTo(word(bytes, i), value);
      if (found != 0) {
        return i + first(found);
      }
    }
    while (i < to && bytes[i] != (byte) value) {
      i++;
    }
    return Math.min(i, to);
  }

  /** Eight bytes, the first in the lowest bits. */
  public static long word(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void putWord(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  /** Flags the bytes of a word that equal {@code value}. Only the first flag is reliable. */
  public static long equalTo(long word, int value) {
    long difference = word ^ (ONES * value);
    return (difference - ONES) & ~difference & HIGH_BITS;
  }

  /** The place in its word of the first flagged byte; 8 if there is none. */
  public static int first(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }
}
