package dev.newsmill.html;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * How the bytes of a page beyond ASCII fare as UTF-8. A character that the page's end cuts counts
 * as neither.
 *
 * @param sound the well-formed characters
 * @param broken the places that are none
 */
record Utf8Census(int sound, int broken) {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int STEP = 4 * Long.BYTES;
  private static final int CLEAR_MAJORITY = 4;
  private static final int SURELY_BROKEN = 200;

  /**
   * Counts to the end, or until the first {@code enough} characters have all been sound, or until
   * the page is surely in another charset.
   */
  static Utf8Census of(byte[] page, int from, int to, int enough) {
    int sound = 0;
    int broken = 0;
    int i = skipAscii(page, from, to);
    while (i < to && (sound < enough || broken > 0) && broken - sound < SURELY_BROKEN) {
      int lead = page[i++] & 0xFF;
      int wanted = lead < 0xC2 || lead > 0xF4 ? 0 : Integer.numberOfLeadingZeros(~lead << 24) - 1;
      int start = i;
      while (i < to && i - start < wanted && (page[i] & 0xC0) == 0x80) {
        i++;
      }
      if (wanted > 0 && i - start == wanted) {
        sound++;
      } else if (i < to) {
        broken++;
      }
      i = skipAscii(page, i, to);
    }
    return new Utf8Census(sound, broken);
  }

  // Every page passes through this, and most are nearly all ASCII.
  static int skipAscii(byte[] page, int from, int to) {
    int i = from;
    while (i <= to - STEP
        && ((word(page, i) | word(page, i + 8) | word(page, i + 16) | word(page, i + 24))
                & HIGH_BITS)
            == 0) {
      i += STEP;
    }
    while (i < to && page[i] >= 0) {
      i++;
    }
    return i;
  }

  private static long word(byte[] page, int index) {
    return (long) LONGS.get(page, index);
  }

  boolean isAscii() {
    return sound == 0 && broken == 0;
  }

  /** A page that holds a stray byte or two is still UTF-8. */
  boolean isMostlySound() {
    return sound >= CLEAR_MAJORITY * broken;
  }

  /** By chance, up to a third of a page in GBK or EUC-KR is sound UTF-8. */
  boolean isMostlyBroken() {
    return broken > sound;
  }
}
