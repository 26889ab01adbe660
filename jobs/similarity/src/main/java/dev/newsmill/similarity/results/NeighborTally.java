package dev.newsmill.similarity.results;

import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.neighbors.Neighbor;
import java.io.Serializable;
import java.util.ArrayList;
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
    List<Resemblance.Pair> pairs = new ArrayList<>();
    for (int row = 0; row < lists.size(); row++) {
      int number = first + row;
      LongStream.of(lists.get(row))
          .filter(neighbor -> !clusters.areCopies(number, Neighbor.number(neighbor)))
          .limit(CLOSEST)
          .forEach(neighbor -> pairs.add(new Resemblance.Pair(number, neighbor)));
    }
    return new NeighborTally(
        lists.stream().filter(list -> list.length > 0).count(),
        lists.stream().mapToLong(list -> list.length).sum(),
        closest(pairs.stream(), clusters));
  }

  public static NeighborTally sum(List<NeighborTally> parts, Clusters clusters) {
    return new NeighborTally(
        parts.stream().mapToLong(NeighborTally::withNeighbors).sum(),
        parts.stream().mapToLong(NeighborTally::rows).sum(),
        closest(parts.stream().flatMap(part -> part.closest().stream()), clusters));
  }

  private static List<Resemblance.Pair> closest(Stream<Resemblance.Pair> pairs, Clusters clusters) {
    Set<Set<Integer>> stories = new HashSet<>();
    return pairs
        .sorted(
            Comparator.<Resemblance.Pair>comparingDouble(pair -> -Neighbor.score(pair.neighbor()))
                .thenComparingInt(Resemblance.Pair::number))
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
