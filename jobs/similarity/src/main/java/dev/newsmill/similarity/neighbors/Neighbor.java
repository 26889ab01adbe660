package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;

/**
 * A neighbour as one long: its score in millionths, then its number turned round. The greater of
 * two is the better, and 0 is none. Ranking by the score as it is written keeps ties visible.
 */
public final class Neighbor {
  private static final double MILLION = 1e6;

  private Neighbor() {}

  public static long of(double score, int number) {
    return (long) (score * MILLION + 0.5) << Integer.SIZE | (Integer.MAX_VALUE - number);
  }

  public static int number(long neighbor) {
    return Integer.MAX_VALUE - (int) neighbor;
  }

  public static double score(long neighbor) {
    return (double) (neighbor >> Integer.SIZE) / MILLION;
  }

  /** The same score for another article. */
  @Internal
  public static long renumbered(long neighbor, int number) {
    return neighbor >> Integer.SIZE << Integer.SIZE | (Integer.MAX_VALUE - number);
  }

  /** No lower product can be as good as this neighbour. */
  static double floor(long neighbor) {
    return ((double) (neighbor >> Integer.SIZE) - 0.51) * (1 / MILLION);
  }

  /** The greatest value below every neighbour with this score. A score of 0 never counts. */
  static long below(double score) {
    return ((long) Math.max(1, Math.ceil(score * MILLION - 1e-6)) << Integer.SIZE) - 1;
  }
}
