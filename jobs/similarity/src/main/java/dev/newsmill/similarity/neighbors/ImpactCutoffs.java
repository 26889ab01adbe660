package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;

/**
 * Chooses how far an article reads into the postings of its terms, so that it meets the largest
 * products that its budget allows. One slice is the sample for all.
 */
final class ImpactCutoffs {
  static final int ALL = 2 * Impacts.LEVELS;

  private static final int STEP = 4;
  private static final int STEPS = Impacts.LEVELS / STEP;

  /** For each term, its postings at each step. */
  private final char[] counts;

  private final int budget;
  private final int[] totals = new int[2 * STEPS];

  ImpactCutoffs(Impacts slice, int budget) {
    this.budget = budget;
    counts = new char[slice.terms() * STEPS];
    for (int term = 0; term < slice.terms(); term++) {
      int place = term * STEPS;
      slice.forEachLevel(
          term,
          level -> {
            int at = place + level / STEP;
            counts[at] = (char) Math.min(Character.MAX_VALUE, counts[at] + 1);
          });
    }
  }

  /** The level of the lightest product worth adding. */
  int of(Vectors vectors, int row) {
    Arrays.fill(totals, 0);
    for (int at = vectors.start(row); at < vectors.end(row); at++) {
      int own = (Impacts.level(vectors.weight(at)) + STEP / 2) / STEP;
      int place = vectors.term(at) * STEPS;
      for (int step = 0; step < STEPS; step++) {
        totals[own + step] += counts[place + step];
      }
    }
    int left = budget;
    for (int step = 0; step < totals.length; step++) {
      if (totals[step] > left) {
        // Never short of the first postings, however many tie there.
        return step * STEP + (left == budget ? 2 * STEP : STEP * left / totals[step]);
      }
      left -= totals[step];
    }
    return ALL;
  }
}
