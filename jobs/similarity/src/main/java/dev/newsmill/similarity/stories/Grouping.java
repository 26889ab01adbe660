package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.newsmill.Internal;
import dev.newsmill.similarity.copies.Clusters;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The driver's state of the search for stories: for each article, the one that leads its group. */
@Internal
public final class Grouping {
  /** In place of the story that an article had in an earlier run. */
  public static final long NEW = 0;

  private final int[] leaders;
  private final int[] days;
  private final BitSet active = new BitSet();
  private final BitSet continued = new BitSet();

  /** Starts with a group for each earlier story, each cluster of copies and each other article. */
  public Grouping(int[] publishedDays, long[] earlierStories, Clusters copies) {
    IntIntHashMap originals = new IntIntHashMap();
    IntIntHashMap anchors = new IntIntHashMap();
    LongIntHashMap leaderOfStory = new LongIntHashMap();
    for (int article = 0; article < publishedDays.length; article++) {
      boolean known = earlierStories[article] != NEW;
      if (known) {
        leaderOfStory.putIfAbsent(earlierStories[article], article);
      }
      if (copies.of(article) != 0) {
        keepEarliest(originals, copies.of(article), article, publishedDays);
        if (known) {
          keepEarliest(anchors, copies.of(article), article, publishedDays);
        }
      }
    }
    leaders = new int[publishedDays.length];
    days = withMedianOfCopies(publishedDays, copies);
    for (int article = 0; article < leaders.length; article++) {
      int original = originals.getOrDefault(copies.of(article), article);
      int anchor =
          earlierStories[article] != NEW
              ? article
              : anchors.getOrDefault(copies.of(article), original);
      leaders[article] = leaderOfStory.getOrDefault(earlierStories[anchor], anchor);
      active.set(leaders[article]);
      continued.set(leaders[article], earlierStories[anchor] != NEW);
    }
  }

  /**
   * So that a late or misdated reprint does not pull a story apart. Of two days, it takes the
   * earlier.
   */
  private static int[] withMedianOfCopies(int[] days, Clusters copies) {
    Map<Integer, IntArrayList> byCluster = new HashMap<>();
    for (int article = 0; article < days.length; article++) {
      if (copies.of(article) != 0 && days[article] != StoryRule.UNDATED) {
        byCluster.computeIfAbsent(copies.of(article), any -> new IntArrayList()).add(days[article]);
      }
    }
    IntIntHashMap medians = new IntIntHashMap();
    byCluster.forEach((cluster, all) -> medians.put(cluster, all.sort().get((all.size() - 1) / 2)));
    return IntStream.range(0, days.length)
        .map(article -> medians.getOrDefault(copies.of(article), days[article]))
        .toArray();
  }

  private static void keepEarliest(IntIntHashMap earliest, int cluster, int article, int[] days) {
    if (!earliest.putIfAbsent(cluster, article) && days[article] < days[earliest.get(cluster)]) {
      earliest.put(cluster, article);
    }
  }

  /** The groups that may still join others. */
  public Groups groups(StoryRule rule, int articlesInASlice) {
    return new Groups(leaders, days, active, continued, rule, articlesInASlice);
  }

  /** For each article the number of its group, or {@link Canopies#NONE} if that is finished. */
  public int[] groupOfArticles(Groups groups) {
    int[] groupOfLeader = new int[leaders.length];
    Arrays.fill(groupOfLeader, Canopies.NONE);
    IntStream.range(0, groups.count())
        .forEach(group -> groupOfLeader[groups.leader(group)] = group);
    return IntStream.of(leaders).map(leader -> groupOfLeader[leader]).toArray();
  }

  /**
   * Ends a pass, and gives how many groups have joined another.
   *
   * @param joined for each group the one that now leads it, or {@link Canopies#NONE} if it is like
   *     no other, and so is finished
   */
  public int join(Groups groups, int[] joined) {
    int[] groupOf = groupOfArticles(groups);
    for (int article = 0; article < leaders.length; article++) {
      if (groupOf[article] != Canopies.NONE && joined[groupOf[article]] != Canopies.NONE) {
        leaders[article] = groups.leader(joined[groupOf[article]]);
      }
    }
    int count = 0;
    for (int group = 0; group < joined.length; group++) {
      active.set(groups.leader(group), joined[group] == group);
      if (joined[group] != group && joined[group] != Canopies.NONE) {
        count++;
        if (continued.get(groups.leader(group))) {
          continued.set(groups.leader(joined[group]));
        }
      }
    }
    return count;
  }

  /** The same for all articles of one story. */
  public int[] leaders() {
    return leaders;
  }
}
