package dev.newsmill.similarity.results;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.neighbors.Neighbor;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Statistics of some articles' neighbours, for the summary and the report.
 *
 * @param closest the closest pairs that are not copies, one for any two stories
 */
public record NeighborTally(long withNeighbors, long rows, List<Resemblance.Pair> closest)
    implements Serializable {
  private static final int CLOSEST = 20;

  /** For the articles from number {@code first} on. */
  public static NeighborTally of(int first, List<long[]> lists, Clusters clusters) {
    IntArrayList numbers = new IntArrayList();
    LongArrayList neighbors = new LongArrayList();
    for (int row = 0; row < lists.size(); row++) {
      int limit = neighbors.size() + CLOSEST;
      for (long neighbor : lists.get(row)) {
        if (neighbors.size() < limit
            && !clusters.areCopies(first + row, Neighbor.number(neighbor))) {
          numbers.add(first + row);
          neighbors.add(neighbor);
        }
      }
    }
    // Each score with its place sorts as a long, so only the few closest become objects.
    long[] ranked = new long[neighbors.size()];
    Arrays.setAll(ranked, at -> -Neighbor.renumbered(neighbors.get(at), at));
    Arrays.sort(ranked);
    Stream<Resemblance.Pair> closestFirst =
        LongStream.of(ranked)
            .mapToInt(key -> Neighbor.number(-key))
            .mapToObj(at -> new Resemblance.Pair(numbers.get(at), neighbors.get(at)));
    return new NeighborTally(
        lists.stream().filter(list -> list.length > 0).count(),
        lists.stream().mapToLong(list -> list.length).sum(),
        firstOfEachTwoStories(closestFirst, clusters));
  }

  public static NeighborTally sum(List<NeighborTally> parts, Clusters clusters) {
    return new NeighborTally(
        parts.stream().mapToLong(NeighborTally::withNeighbors).sum(),
        parts.stream().mapToLong(NeighborTally::rows).sum(),
        firstOfEachTwoStories(
            parts.stream()
                .flatMap(part -> part.closest().stream())
                .sorted(
                    Comparator.<Resemblance.Pair>comparingDouble(
                            pair -> -Neighbor.score(pair.neighbor()))
                        .thenComparingInt(Resemblance.Pair::number)),
            clusters));
  }

  private static List<Resemblance.Pair> firstOfEachTwoStories(
      Stream<Resemblance.Pair> pairs, Clusters clusters) {
    Set<Set<Integer>> stories = new HashSet<>();
    return pairs
        .filter(
            pair ->
                stories.add(
                    Set.of(
                        clusters.story(pair.number()),
                        clusters.story(Neighbor.number(pair.neighbor())))))
        .limit(CLOSEST)
        .toList();
  }
}
