package dev.newsmill.similarity.copies;

import com.carrotsearch.hppc.BitMixer;
import java.io.Serializable;

/**
 * The definition of a near-duplicate: the Jaccard index of two bodies' word shingles.
 *
 * @param words the length of a shingle
 * @param threshold the minimum Jaccard index of their sets of shingles
 */
public record Shingling(int words, double threshold) implements Serializable {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** In the text's order, with repeats. A text shorter than a shingle is one as a whole. */
  long[] shingles(int[] text) {
    int length = Math.min(words, text.length);
    long[] shingles = new long[text.length - length + 1];
    for (int at = 0; at < shingles.length; at++) {
      shingles[at] = digest(text, at, at + length);
    }
    return shingles;
  }

  /** Sorted, and each once. */
  long[] set(int[] text) {
    return IntPairs.sortedSet(shingles(text));
  }

  /** The Jaccard index of two {@link #set}s if it reaches the threshold, and else 0. */
  double overlap(long[] some, long[] others) {
    if (!reaches(Math.min(some.length, others.length), Math.max(some.length, others.length))) {
      return 0;
    }
    int shared = 0;
    for (int i = 0, j = 0; i < some.length && j < others.length; ) {
      int order = Long.compare(some[i], others[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    int all = some.length + others.length - shared;
    return reaches(shared, all) ? (double) shared / all : 0;
  }

  private boolean reaches(int shared, int all) {
    return (double) shared / all >= threshold;
  }

  static long digest(int[] text, int from, int to) {
    long digest = (long) to - from;
    for (int at = from; at < to; at++) {
      digest = (Long.rotateLeft(digest, 29) + text[at]) * MULTIPLIER;
    }
    return BitMixer.mix64(digest);
  }
}
