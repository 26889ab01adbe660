package dev.newsmill.similarity.copies;

import dev.newsmill.similarity.library.Layout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * LSH buckets: the articles that share a key. A bucket's members are compared only with a few of
 * them, its pivots, and only if they are not yet in one cluster. So a large bucket takes linear
 * time.
 */
public final class Buckets implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<int[]> buckets = new ArrayList<>();

  /** Takes the {@link Bands#keys} of one partition. */
  public Buckets(Iterator<Bundle> bundles) {
    long[] keys = Bundle.open(bundles);
    for (int from = 0, to = 0; from < keys.length; from = to) {
      while (to < keys.length && IntPairs.high(keys[to]) == IntPairs.high(keys[from])) {
        to++;
      }
      if (to - from > 1) {
        buckets.add(Arrays.stream(keys, from, to).mapToInt(IntPairs::low).toArray());
      }
    }
  }

  /**
   * Pairs of a pivot and a member, by the pivot's block. The best linked members are the pivots.
   */
  public List<Bundle> candidates(int pivots, Standing standing, Layout layout) {
    Bundle.Builder bundles = new Bundle.Builder(layout.blocks());
    for (int[] bucket : buckets) {
      long[] ranked = new long[bucket.length];
      Arrays.setAll(
          ranked, at -> IntPairs.pair(Integer.MAX_VALUE - standing.links(bucket[at]), bucket[at]));
      Arrays.sort(ranked);
      for (int rank = 0; rank < Math.min(pivots, ranked.length); rank++) {
        int pivot = IntPairs.low(ranked[rank]);
        int block = layout.blockOf(pivot);
        for (int later = rank + 1; later < ranked.length; later++) {
          if (!standing.joined(pivot, IntPairs.low(ranked[later]))) {
            bundles.add(block, IntPairs.pair(pivot, IntPairs.low(ranked[later])));
          }
        }
      }
    }
    return bundles.build();
  }
}
