package dev.newsmill.entitygraph.graph;

import com.carrotsearch.hppc.LongDoubleHashMap;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Page;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.LongStream;

/**
 * The pages that best connect some entities, for a graph of two hops.
 *
 * <p>Each entity that a page links with, in either direction, is a tie, which is weaker the more
 * links the entity has. The page's score is the sum of its ties but the strongest, divided by the
 * square root of its own links.
 *
 * @param found how many articles link with two entities or more
 */
public record Connectors(List<Page> best, long found) {
  public static final Connectors NONE = new Connectors(List.of(), 0);

  /** The lists of so many links are in memory at a time. */
  private static final long LINKS_AT_A_TIME = 8_000_000;

  private record Scored(Page page, double score) {}

  public static Connectors of(List<Page> entities, int limit, Index index) throws IOException {
    // The strongest tie of each comes first, and only makes it known.
    List<Page> strongestFirst =
        entities.stream()
            .sorted(Comparator.comparingLong(Connectors::links).thenComparingLong(Page::id))
            .toList();
    LongDoubleHashMap ties = new LongDoubleHashMap();
    for (int from = 0, to = 0; from < strongestFirst.size(); from = to) {
      for (long links = 0; to < strongestFirst.size() && links < LINKS_AT_A_TIME; to++) {
        links += links(strongestFirst.get(to));
      }
      addTies(strongestFirst.subList(from, to), ties, index);
    }
    entities.forEach(entity -> ties.remove(entity.id()));
    long[] candidates =
        Arrays.stream(ties.keys().toArray()).filter(id -> ties.get(id) > 0).toArray();

    Comparator<Scored> worstFirst =
        Comparator.comparingDouble(Scored::score).thenComparingLong(scored -> -scored.page().id());
    Queue<Scored> best = new PriorityQueue<>(worstFirst);
    long[] found = {0};
    index.pages(
        candidates,
        page -> {
          if (!page.disambiguation()) {
            found[0]++;
            best.add(new Scored(page, ties.get(page.id()) / Math.sqrt((double) links(page))));
            if (best.size() > limit) {
              best.remove();
            }
          }
        });
    return new Connectors(
        best.stream().sorted(worstFirst.reversed()).map(Scored::page).toList(), found[0]);
  }

  private static void addTies(List<Page> entities, LongDoubleHashMap ties, Index index)
      throws IOException {
    long[] ids = entities.stream().mapToLong(Page::id).toArray();
    Map<Long, long[]> targets = new HashMap<>();
    Map<Long, long[]> sources = new HashMap<>();
    index.links(ids, targets::put);
    index.backlinks(ids, sources::put);
    for (Page entity : entities) {
      double strength = 1 / Math.log(2.0 + (double) links(entity));
      long[] out = targets.getOrDefault(entity.id(), new long[0]);
      LongStream in =
          Arrays.stream(sources.getOrDefault(entity.id(), new long[0]))
              .filter(id -> Arrays.binarySearch(out, id) < 0);
      LongStream.concat(Arrays.stream(out), in).forEach(id -> ties.putOrAdd(id, 0, strength));
    }
  }

  private static long links(Page page) {
    return page.linksIn() + page.linksOut();
  }
}
