package dev.newsmill.warccounter.terms;

import static dev.newsmill.warccounter.archive.ByteSearch.word;

import dev.newsmill.warccounter.archive.Bytes;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a text down to the stretches in which a term can stand, eight bytes at a time, so that the
 * matcher need not fold the rest. It judges only plain ASCII words, by their first letters.
 */
final class Skimmer {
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

  /** Where it has kept most of this much, as it does in other scripts, it keeps the rest. */
  private static final int TRIAL_BYTES = 1024;

  private final long[] filter = new long[(1 << FILTER_BITS) / Long.SIZE];
  private final long shortMask;
  private final int mostWords;
  private final boolean applies;
  private byte[] kept = new byte[0];

  Skimmer(List<int[]> patterns, Match match) {
    // A term that opens beyond ASCII can only start in a word that is kept anyway.
    List<int[]> plain = patterns.stream().filter(p -> p[0] < 0x80).toList();
    int shortest = plain.stream().mapToInt(Skimmer::prefixLength).min().orElse(LONG_PREFIX);
    applies = match == Match.WORD && shortest > 0;
    shortMask = mask(shortest);
    mostWords =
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
  Bytes skim(Bytes text) {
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
    return new Bytes(kept, 0, size);
  }

  /** The first byte beyond ASCII or start of a likely word; near the end, just where it got to. */
  private int nextCandidate(byte[] bytes, int from, int to) {
    long afterLetter = 0;
    int block = from;
    for (; block <= to - BLOCK - Long.BYTES; block += BLOCK) {
      long letters = 0;
      long printable = 0;
      long high = 0;
      for (int i = 0; i < BLOCK; i += Long.BYTES) {
        long word = word(bytes, block + i);
        long lower = (word | LOWER_CASE) & ~HIGH_BITS;
        letters |= gather((lower + (0x80 - 'a') * ONES) & ~(lower + (0x7F - 'z') * ONES)) << i;
        printable |= gather(lower + (0x80 - '0') * ONES) << i;
        high |= gather(word) << i;
      }
      long candidates = high;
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
    int wordsLeft = mostWords;
    for (int i = candidate + 1; i < to - Long.BYTES; i++) {
      if (bytes[i] < 0) {
        wordsLeft = mostWords;
      } else if (isAlphanumeric(bytes[i]) && !isAlphanumeric(bytes[i - 1])) {
        if (isSpace(bytes[i - 1]) && --wordsLeft == 0) {
          return i;
        }
        wordsLeft = passes(word(bytes, i)) == 0 ? wordsLeft : mostWords;
      }
    }
    return to;
  }

  /** 1 if a term may open with these bytes, and else 0. */
  private long passes(long word) {
    int whole = bit((word | LOWER_CASE) & LONG_MASK);
    int part = bit((word | LOWER_CASE) & shortMask);
    return (filter[whole >>> 6] >>> whole | filter[part >>> 6] >>> part) & 1;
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
