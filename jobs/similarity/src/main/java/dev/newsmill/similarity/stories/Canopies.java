package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.copies.UnionFind;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.Offers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Cuts the groups into canopies: sets that are small enough to compare all of their pairs. Linked
 * groups go together, the strongest links first. What a full canopy has to leave outside gathers in
 * a further one, and meets it in the next pass.
 */
@Internal
public final class Canopies {
  /** In place of a canopy or a group. */
  public static final int NONE = -1;

  private final UnionFind sets = new UnionFind();
  private final IntIntHashMap overflows = new IntIntHashMap();
  private final BitSet linked = new BitSet();
  private final int[] sizes;
  private final int maxSize;

  private Canopies(int groups, int maxSize) {
    this.maxSize = maxSize;
    sizes = new int[groups];
    Arrays.fill(sizes, 1);
  }

  /** For each group its canopy, from 0 on, or {@link #NONE} if it has no link. */
  public static int[] of(int groups, List<Offers> links, int maxSize) {
    IntArrayList owners = new IntArrayList();
    LongArrayList partners = new LongArrayList();
    links.forEach(
        some ->
            some.forEach(
                (group, partner) -> {
                  owners.add(group);
                  partners.add(partner);
                }));
    long[] strongestFirst = new long[partners.size()];
    Arrays.setAll(strongestFirst, at -> -Neighbor.renumbered(partners.get(at), at));
    Arrays.sort(strongestFirst);
    Canopies canopies = new Canopies(groups, maxSize);
    for (long key : strongestFirst) {
      int at = Neighbor.number(-key);
      canopies.link(owners.get(at), Neighbor.number(partners.get(at)));
    }
    return canopies.packed();
  }

  private void link(int one, int other) {
    linked.set(one);
    linked.set(other);
    if (!tryToJoin(one, other)) {
      boolean oneIsLarger = sizes[sets.root(one)] >= sizes[sets.root(other)];
      int full = sets.root(oneIsLarger ? one : other);
      int outside = oneIsLarger ? other : one;
      if (!overflows.containsKey(full) || !tryToJoin(overflows.get(full), outside)) {
        overflows.put(full, outside);
      }
    }
  }

  private boolean tryToJoin(int one, int other) {
    if (sets.root(one) == sets.root(other)) {
      return true;
    }
    int size = sizes[sets.root(one)] + sizes[sets.root(other)];
    if (size <= maxSize) {
      sets.join(one, other);
      sizes[sets.root(one)] = size;
    }
    return size <= maxSize;
  }

  /** Small sets share a canopy, since each has a cost of its own. A root is its set's first. */
  private int[] packed() {
    int[] canopyOf = new int[sizes.length];
    int canopy = 0;
    for (int group = 0, held = 0; group < sizes.length; group++) {
      int root = sets.root(group);
      if (!linked.get(group)) {
        canopyOf[group] = NONE;
      } else if (root != group) {
        canopyOf[group] = canopyOf[root];
      } else {
        if (held > 0 && held + sizes[root] > maxSize / 2) {
          canopy++;
          held = 0;
        }
        held += sizes[root];
        canopyOf[group] = canopy;
      }
    }
    return canopyOf;
  }
}
