package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import java.io.Serializable;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The groups of articles that may still join others, at the start of a pass. They are numbered by
 * their mean day, with the undated ones last, and cut into slices.
 */
@Internal
public final class Groups implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final float UNDATED = Float.POSITIVE_INFINITY;

  /** A group's words overlap, so beyond this many articles its vector hardly grows. */
  private static final int MAX_WEIGHT = 20;

  private final StoryRule rule;
  private final int[] leaders;
  private final int[] sizes;
  private final float[] days;
  private final float[] variances;
  private final BitSet continued = new BitSet();
  private final Layout slices;

  /**
   * Takes for each article the one that leads its group, and its day.
   *
   * @param active and {@code continuedLeaders} are sets of leaders
   */
  Groups(
      int[] leaderOf,
      int[] dayOf,
      BitSet active,
      BitSet continuedLeaders,
      StoryRule rule,
      int articlesInASlice) {
    this.rule = rule;
    int[] members = new int[leaderOf.length];
    int[] dated = new int[leaderOf.length];
    double[] sums = new double[leaderOf.length];
    double[] squares = new double[leaderOf.length];
    for (int article = 0; article < leaderOf.length; article++) {
      int leader = leaderOf[article];
      members[leader]++;
      if (dayOf[article] != StoryRule.UNDATED) {
        dated[leader]++;
        sums[leader] += dayOf[article];
        squares[leader] += (double) dayOf[article] * dayOf[article];
      }
    }
    IntToDoubleFunction mean =
        leader -> dated[leader] == 0 ? UNDATED : sums[leader] / dated[leader];
    int[] unsorted = active.stream().toArray();
    int[] order =
        IndirectSort.mergesort(
            0,
            unsorted.length,
            (one, other) ->
                Double.compare(
                    mean.applyAsDouble(unsorted[one]), mean.applyAsDouble(unsorted[other])));
    leaders = IntStream.of(order).map(at -> unsorted[at]).toArray();
    sizes = IntStream.of(leaders).map(leader -> members[leader]).toArray();
    days = new float[leaders.length];
    variances = new float[leaders.length];
    for (int group = 0; group < leaders.length; group++) {
      int leader = leaders[group];
      double day = mean.applyAsDouble(leader);
      days[group] = (float) day;
      variances[group] =
          dated[leader] == 0 ? 0 : (float) Math.max(0, squares[leader] / dated[leader] - day * day);
      continued.set(group, continuedLeaders.get(leader));
    }
    slices =
        Layout.ofWeights(
            sizes.length, group -> Math.min(sizes[group], MAX_WEIGHT), articlesInASlice);
  }

  public int count() {
    return leaders.length;
  }

  public Layout slices() {
    return slices;
  }

  public int size(int group) {
    return sizes[group];
  }

  public int leader(int group) {
    return leaders[group];
  }

  StoryRule rule() {
    return rule;
  }

  /** Whether both go on from earlier stories. Those never join, so that their ids stay. */
  boolean areSeparate(int one, int other) {
    return continued.get(one) && continued.get(other);
  }

  /** What their distance in time leaves of two groups' similarity, from 0 to 1. */
  double decay(int one, int other) {
    return days[one] == UNDATED || days[other] == UNDATED
        ? 1
        : rule.decay(days[one] - days[other], variances[one] + variances[other]);
  }

  boolean areSlicesInReach(int one, int other) {
    int earlier = Math.min(one, other);
    int later = Math.max(one, other);
    return days[slices.first(later + 1) - 1] == UNDATED
        || days[slices.first(later)] - days[slices.first(earlier + 1) - 1] <= rule.quietDays();
  }

  /**
   * A row of the slice that is about as near to the group in time as any. Groups get different
   * ones.
   */
  int rowNear(int group, int slice) {
    int first = slices.first(slice);
    int end = slices.first(slice + 1);
    if (group >= first && group < end) {
      return group - first;
    }
    int from = first;
    int to = end;
    if (days[group] != UNDATED) {
      float nearest = group < first ? days[first] : days[end - 1];
      from = group < first ? first : Math.min(end - 1, firstAfter(nearest - 1, first, end));
      to = group < first ? firstAfter(nearest + 1, first, end) : end;
    }
    return from - first + Math.floorMod(BitMixer.mix32(group), to - from);
  }

  private int firstAfter(float day, int first, int end) {
    int low = first;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (days[middle] > day) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
