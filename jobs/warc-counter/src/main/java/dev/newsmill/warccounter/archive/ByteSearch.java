package dev.newsmill.warccounter.archive;

import dev.newsmill.Internal;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Byte search that compares eight bytes at a time in a long (SWAR). */
public final class ByteSearch {
  /** Two words a step: most searches then end in their first, which the processor predicts. */
  public static final int STEP = 2 * Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** The first index of {@code value}, or {@code to}. */
  public static int indexOf(byte[] bytes, int from, int to, int value) {
    int i = from;
    for (; i <= to - STEP; i += STEP) {
      long found = equalTo(word(bytes, i), value);
      long foundNext = equalTo(word(bytes, i + Long.BYTES), value);
      if ((found | foundNext) != 0) {
        return i + first(found, foundNext);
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

  /** The same for two ASCII values, in fewer steps than two comparisons take. */
  @Internal
  public static long equalToEither(long word, int one, int other) {
    return (((word ^ (ONES * one)) - ONES) | ((word ^ (ONES * other)) - ONES)) & ~word & HIGH_BITS;
  }

  /** Flags every byte of a word that differs from {@code value}. */
  public static long unlike(long word, int value) {
    long difference = word ^ (ONES * value);
    return (((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
  }

  /** The place of the first flagged byte in two words, found without a branch. */
  public static int first(long flags, long nextFlags) {
    int place = first(flags);
    return place + (first(nextFlags) & -(place >>> 3));
  }

  /** The place in its word of the first flagged byte; 8 if there is none. */
  public static int first(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }
}
