package dev.newsmill.similarity.copies;

import java.util.Arrays;

/** Two ints that are never negative, as one long that sorts by the first and then the second. */
final class IntPairs {
  private IntPairs() {}

  static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  static int high(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  static int low(long pair) {
    return (int) pair;
  }

  /** Sorts the array, and gives each of its values once. */
  static long[] sortedSet(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }
}
