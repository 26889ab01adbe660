package dev.newsmill.similarity.copies;

import java.util.List;
import java.util.stream.IntStream;

/** Single-linkage clustering: joins verified pairs into clusters, round by round. */
public final class Linkage {
  /**
   * The pivots of a bucket in each round. The first round joins most reprints for one comparison
   * each, and the second compares every pair that is left in all but the largest buckets.
   */
  public static final List<Integer> PIVOTS = List.of(1, 32);

  private final UnionFind unionFind = new UnionFind();
  private final int[] links;
  private final int[] partners;
  private final float[] overlaps;

  public Linkage(int articles) {
    links = new int[articles];
    partners = new int[articles];
    overlaps = new float[articles];
  }

  void add(int one, int other, float overlap) {
    unionFind.join(one, other);
    note(one, other, overlap);
    note(other, one, overlap);
  }

  public Standing standing() {
    return new Standing(roots(), links.clone());
  }

  public Clusters clusters() {
    int[] roots = roots();
    int[] sizes = new int[roots.length];
    IntStream.of(roots).forEach(root -> sizes[root]++);
    long[] largestFirst =
        IntStream.range(0, roots.length)
            .filter(root -> sizes[root] > 1)
            .mapToLong(root -> IntPairs.pair(Integer.MAX_VALUE - sizes[root], root))
            .sorted()
            .toArray();
    int[] clusterOfRoot = new int[roots.length];
    for (int rank = 0; rank < largestFirst.length; rank++) {
      clusterOfRoot[IntPairs.low(largestFirst[rank])] = rank + 1;
    }
    return new Clusters(
        IntStream.of(roots).map(root -> clusterOfRoot[root]).toArray(), partners, overlaps);
  }

  private int[] roots() {
    return IntStream.range(0, links.length).map(unionFind::root).toArray();
  }

  private void note(int number, int partner, float overlap) {
    links[number]++;
    if (overlap > overlaps[number]) {
      partners[number] = partner;
      overlaps[number] = overlap;
    }
  }
}
