package dev.newsmill.terms;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Cuts a text down to the stretches in which a term can stand, eight bytes at a time, so that the
 * matcher need not fold the rest. It judges ASCII words by their first letters, and other
 * characters one by one.
 */
final class CandidateFilter {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final long LOWER_CASE = 0x20 * ONES;

  /** Multiplying by this gathers the high bits of eight bytes in the top one. */
  private static final long GATHER = 0x0002040810204081L;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final int BLOCK = Long.SIZE;
  private static final int FILTER_BITS = 16;
  private static final int LONG_PREFIX = 4;
  private static final long LONG_MASK = mask(LONG_PREFIX);

  /** Where it has kept most of this much, as with very many terms, it keeps the rest. */
  private static final int TRIAL_BYTES = 1024;

  private final long[] filter = new long[(1 << FILTER_BITS) / Long.SIZE];
  private final BitSet firstSymbols = new BitSet();
  private final CharacterFolding characters = CharacterFolding.of(MatchMode.WORD);
  private final long shortMask;
  private final int maxWords;
  private final boolean applies;
  private byte[] kept = new byte[0];

  CandidateFilter(List<int[]> patterns, MatchMode match) {
    patterns.forEach(pattern -> firstSymbols.set(pattern[0]));
    List<int[]> plain = patterns.stream().filter(p -> p[0] < 0x80).toList();
    int shortest = plain.stream().mapToInt(CandidateFilter::prefixLength).min().orElse(LONG_PREFIX);
    applies = match == MatchMode.WORD && shortest > 0 && !firstSymbols.get(FoldedText.MALFORMED);
    shortMask = mask(shortest);
    maxWords =
        patterns.stream()
            .mapToInt(p -> 1 + (int) Arrays.stream(p).filter(s -> s == ' ').count())
            .max()
            .orElse(1);
    for (int[] pattern : plain) {
      long prefix = 0;
      int length = prefixLength(pattern) == LONG_PREFIX ? LONG_PREFIX : shortest;
      for (int i = 0; i < length; i++) {
        prefix |= (long) pattern[i] << (8 * i);
      }
      int bit = bit(prefix);
      filter[bit >>> 6] |= 1L << bit;
    }
  }

  private static int prefixLength(int[] pattern) {
    int length = 0;
    while (length < Math.min(LONG_PREFIX, pattern.length) && isAlphanumeric(pattern[length])) {
      length++;
    }
    return length;
  }

  /** A text with the same matches, which is good until the next call. */
  Utf8Slice filter(Utf8Slice text) {
    if (!applies || text.length() < 2 * BLOCK) {
      return text;
    }
    if (kept.length < text.length()) {
      kept = new byte[text.length()];
    }
    byte[] bytes = text.array;
    int size = 0;
    int done = text.from;
    while (done < text.to) {
      boolean pays = done - text.from < TRIAL_BYTES || 2L * size < done - text.from;
      int candidate = pays ? nextCandidate(bytes, done, text.to) : done;
      int start = candidate;
      while (start > done && !isSpace(bytes[start - 1])) {
        start--;
      }
      done = pays ? endOfStretch(bytes, candidate, text.to) : text.to;
      System.arraycopy(bytes, start, kept, size, done - start);
      size += done - start;
    }
    return new Utf8Slice(kept, 0, size);
  }

  /** The first place that can belong to a term's beginning; near the end, just where it got to. */
  private int nextCandidate(byte[] bytes, int from, int to) {
    long afterLetter = 0;
    int block = from;
    for (; block <= to - BLOCK - Long.BYTES; block += BLOCK) {
      long letters = 0;
      long printable = 0;
      long leads = 0;
      for (int i = 0; i < BLOCK; i += Long.BYTES) {
        long word = word(bytes, block + i);
        long lower = (word | LOWER_CASE) & ~HIGH_BITS;
        letters |=
            gather((lower + (0x80 - 'a') * ONES) & ~((lower + (0x7F - 'z') * ONES) | word)) << i;
        printable |= gather((lower + (0x80 - '0') * ONES) & ~word) << i;
        leads |= gather(word & word << 1) << i;
      }
      long candidates = 0;
      for (; leads != 0; leads &= leads - 1) {
        int place = Long.numberOfTrailingZeros(leads);
        candidates |= (matters(bytes, block + place) ? 1L : 0) << place;
      }
      for (long starts = printable & ~(letters << 1 | afterLetter);
          starts != 0;
          starts &= starts - 1) {
        int place = Long.numberOfTrailingZeros(starts);
        candidates |= passes(word(bytes, block + place)) << place;
      }
      if (candidates != 0) {
        return block + Long.numberOfTrailingZeros(candidates);
      }
      afterLetter = letters >>> (BLOCK - 1);
    }
    return block;
  }

  /** The start of the first word that no match from the candidate, or from a later one, reaches. */
  private int endOfStretch(byte[] bytes, int candidate, int to) {
    int wordsLeft = maxWords;
    for (int i = candidate + 1; i < to - Long.BYTES; i++) {
      boolean isLead = (bytes[i] & 0xC0) == 0xC0;
      if (isLead || (isAlphanumeric(bytes[i]) && !isAlphanumeric(bytes[i - 1]))) {
        if (isSpace(bytes[i - 1]) && (!isLead || isLetter(bytes, i)) && --wordsLeft == 0) {
          return i;
        }
        wordsLeft =
            (isLead ? matters(bytes, i) : passes(word(bytes, i)) != 0) ? maxWords : wordsLeft;
      }
    }
    return to;
  }

  /**
   * Whether a character beyond ASCII can open a term, or be among an ASCII word's first letters.
   */
  private boolean matters(byte[] bytes, int lead) {
    int codePoint = codePoint(bytes, lead);
    int entry = characters.entry(codePoint);
    int symbol = entry & FoldedText.SYMBOL;
    return codePoint == FoldedText.MALFORMED
        || codePoint == TermScanner.OPTIONAL_BOUNDARY
        || (entry & (CharacterFolding.EXPANDS | CharacterFolding.UNSTABLE)) != 0
        || CharacterFolding.kindOf(entry) == CharacterFolding.IGNORED
        || isAlphanumeric(symbol)
        || firstSymbols.get(symbol);
  }

  private boolean isLetter(byte[] bytes, int lead) {
    int kind = CharacterFolding.kindOf(characters.entry(codePoint(bytes, lead)));
    return kind == CharacterFolding.LETTER || kind == CharacterFolding.HANGUL;
  }

  /** A character of two or three bytes. Any other is taken for malformed, and so kept. */
  private static int codePoint(byte[] bytes, int lead) {
    int three = (int) word(bytes, lead);
    if ((three & 0xC0E0) == 0x80C0) {
      return (three & 0x1F) << 6 | (three >> 8 & 0x3F);
    }
    return (three & 0xC0C0F0) == 0x8080E0
        ? (three & 0x0F) << 12 | (three >> 2 & 0xFC0) | (three >> 16 & 0x3F)
        : FoldedText.MALFORMED;
  }

  /** 1 if a term may open with these bytes, and else 0. */
  private long passes(long word) {
    int whole = bit((word | LOWER_CASE) & LONG_MASK);
    int part = bit((word | LOWER_CASE) & shortMask);
    return (filter[whole >>> 6] >>> whole | filter[part >>> 6] >>> part) & 1;
  }

  private static long word(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  private static int bit(long prefix) {
    return (int) ((prefix * GOLDEN) >>> (Long.SIZE - FILTER_BITS));
  }

  private static long gather(long flags) {
    return ((flags & HIGH_BITS) * GATHER) >>> 56;
  }

  private static long mask(int bytes) {
    return ~(-1L << (8 * bytes));
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  private static boolean isAlphanumeric(int c) {
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }
}
