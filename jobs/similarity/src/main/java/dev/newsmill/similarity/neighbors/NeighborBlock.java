package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The result of a search for one block.
 *
 * @param lists for each of the block's articles its {@link Neighbor}s, the best first
 */
@Internal
public record NeighborBlock(int block, List<long[]> lists) {
  public static NeighborBlock of(int block, Best best) {
    return new NeighborBlock(
        block, IntStream.range(0, best.size()).mapToObj(best::ranked).toList());
  }

  /** The lists of the articles that stand in for others with the same vector, by their numbers. */
  public Map<Integer, long[]> listsOfStandIns(Layout layout, Echoes repeats) {
    int first = layout.first(block);
    Map<Integer, long[]> found = new HashMap<>();
    repeats
        .standIns()
        .filter(number -> number >= first && number < first + lists.size())
        .forEach(number -> found.put(number, lists.get(number - first)));
    return found;
  }

  /** These lists, and for each article that the search left out, that of its stand-in. */
  public NeighborBlock completedBy(Map<Integer, long[]> standIns, Layout layout, Echoes repeats) {
    int first = layout.first(block);
    return new NeighborBlock(
        block,
        IntStream.range(0, lists.size())
            .mapToObj(row -> standIns.getOrDefault(repeats.standIn(first + row), lists.get(row)))
            .toList());
  }
}
