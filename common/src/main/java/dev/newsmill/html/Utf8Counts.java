package dev.newsmill.html;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Counts the valid and invalid UTF-8 sequences among a page's non-ASCII bytes. A sequence that the
 * page's end cuts off counts as neither.
 *
 * @param valid the well-formed characters
 * @param invalid the malformed sequences
 */
record Utf8Counts(int valid, int invalid) {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int STEP = 4 * Long.BYTES;
  private static final int CLEAR_MAJORITY = 4;
  private static final int MAX_EXCESS_INVALID = 200;

  /**
   * Counts to the end, or until the first {@code enough} characters have all been valid, or until
   * the page is surely in another charset.
   */
  static Utf8Counts of(byte[] page, int from, int to, int enough) {
    int valid = 0;
    int invalid = 0;
    int i = skipAscii(page, from, to);
    while (i < to && (valid < enough || invalid > 0) && invalid - valid < MAX_EXCESS_INVALID) {
      int lead = page[i++] & 0xFF;
      int wanted = lead < 0xC2 || lead > 0xF4 ? 0 : Integer.numberOfLeadingZeros(~lead << 24) - 1;
      int start = i;
      while (i < to && i - start < wanted && (page[i] & 0xC0) == 0x80) {
        i++;
      }
      if (wanted > 0 && i - start == wanted) {
        valid++;
      } else if (i < to) {
        invalid++;
      }
      i = skipAscii(page, i, to);
    }
    return new Utf8Counts(valid, invalid);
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
    return valid == 0 && invalid == 0;
  }

  /** A page that holds a stray byte or two is still UTF-8. */
  boolean isMostlyValid() {
    return valid >= CLEAR_MAJORITY * invalid;
  }

  /** By chance, up to a third of a page in GBK or EUC-KR is valid UTF-8. */
  boolean isMostlyInvalid() {
    return invalid > valid;
  }
}
