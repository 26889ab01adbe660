package dev.newsmill.similarity.copies;

import java.io.Serializable;

/** Pairs of articles that were verified as near-duplicates, each with its Jaccard index. */
public final class Links implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] pairs;
  private final float[] overlaps;

  Links(long[] pairs, float[] overlaps) {
    this.pairs = pairs;
    this.overlaps = overlaps;
  }

  public void addTo(Linkage linkage) {
    for (int i = 0; i < pairs.length; i++) {
      linkage.add(IntPairs.high(pairs[i]), IntPairs.low(pairs[i]), overlaps[i]);
    }
  }
}
