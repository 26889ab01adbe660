package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.copies.UnionFind;
import dev.newsmill.similarity.neighbors.Postings;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Average-link clustering (UPGMA) of one canopy: the two groups with the highest mean score join,
 * until no two reach the threshold. A chain of nearest neighbours does that in quadratic time.
 */
@Internal
public final class AverageLink {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  private final float[][] scores;
  private final int[] sizes;
  private final BitSet open = new BitSet();
  private final UnionFind sets = new UnionFind();

  private AverageLink(float[][] scores, int[] sizes) {
    this.scores = scores;
    this.sizes = sizes;
    open.set(0, sizes.length);
  }

  /** Pairs of a group and the one that leads it afterwards, one after another. */
  public static int[] run(GroupVectors canopy, Groups groups, int terms) {
    int[] members = canopy.groups();
    AverageLink clustering =
        new AverageLink(
            scores(canopy, groups, terms), IntStream.of(members).map(groups::size).toArray());
    clustering.join(groups.rule().threshold());
    return IntStream.range(0, members.length)
        .flatMap(row -> IntStream.of(members[row], members[clustering.sets.root(row)]))
        .toArray();
  }

  private static float[][] scores(GroupVectors canopy, Groups groups, int terms) {
    int[] members = canopy.groups();
    float[][] scores = new float[members.length][members.length];
    Postings postings = new Postings(canopy.vectors(), terms);
    double[] products = Postings.products(members.length);
    for (int row = 0; row < members.length; row++) {
      postings.addProducts(canopy.vectors(), row, products);
      scores[row][row] = NEVER;
      for (int other = 0; other < row; other++) {
        if (groups.areSeparate(members[row], members[other])) {
          scores[row][other] = NEVER;
        } else if (products[other] != 0) {
          scores[row][other] =
              (float) (products[other] * groups.decay(members[row], members[other]));
        }
        scores[other][row] = scores[row][other];
        products[other] = 0;
      }
      postings.addRow(canopy.vectors());
    }
    return scores;
  }

  private void join(double threshold) {
    IntArrayList chain = new IntArrayList();
    while (!open.isEmpty()) {
      if (chain.isEmpty()) {
        chain.add(open.nextSetBit(0));
      }
      int last = chain.get(chain.size() - 1);
      int before = chain.size() > 1 ? chain.get(chain.size() - 2) : last;
      int nearest = nearest(last, before);
      if (scores[last][nearest] < threshold) {
        // A mean is never above all of its parts, so no later group will reach it either.
        open.clear(last);
        chain.elementsCount--;
      } else if (nearest == before) {
        merge(Math.min(last, before), Math.max(last, before));
        chain.elementsCount -= 2;
      } else {
        chain.add(nearest);
      }
    }
  }

  /** A tie goes to {@code preferred}, so that the chain ends. */
  private int nearest(int row, int preferred) {
    float[] own = scores[row];
    int nearest = preferred;
    for (int other = 0; other < own.length; other++) {
      if (own[other] > own[nearest] && open.get(other)) {
        nearest = other;
      }
    }
    return nearest;
  }

  private void merge(int kept, int gone) {
    open.clear(gone);
    double share = (double) sizes[kept] / (sizes[kept] + sizes[gone]);
    for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
      scores[kept][other] =
          (float) (share * scores[kept][other] + (1 - share) * scores[gone][other]);
      scores[other][kept] = scores[kept][other];
    }
    sizes[kept] += sizes[gone];
    sets.join(kept, gone);
  }
}
