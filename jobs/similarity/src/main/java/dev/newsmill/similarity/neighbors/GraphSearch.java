package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import java.util.Iterator;
import java.util.stream.IntStream;

/**
 * One task of the approximate search by meaning. It builds the {@link EmbeddingGraph} of a run of
 * blocks, takes each article's nearest in it as candidates, and scores those exactly.
 */
@Internal
public final class GraphSearch {
  private static final int MIN_CANDIDATES = 50;
  private static final int CANDIDATES_PER_NEIGHBOR = 2;

  private GraphSearch() {}

  /** What it finds, worked out a block at a time as it is taken. A pair may come twice. */
  public static Iterator<Offers> run(Space space, Layout.Run run, Wanted wanted) {
    Layout layout = space.layout();
    Vectors indexed = space.run(run);
    EmbeddingGraph graph = new EmbeddingGraph(indexed);
    Probe probe = new Probe(space.terms());
    int first = layout.first(run.from());
    int count = Math.max(MIN_CANDIDATES, CANDIDATES_PER_NEIGHBOR * wanted.top());
    return IntStream.range(0, layout.blocks())
        .boxed()
        .flatMap(
            block -> {
              Vectors queries = space.block(block);
              Best best = new Best(layout.first(block), queries.size(), wanted);
              for (int row = 0; row < queries.size(); row++) {
                probe.hold(queries, row);
                for (int found : graph.nearest(queries, row, count)) {
                  if (first + found != layout.first(block) + row) {
                    best.offer(row, Neighbor.of(probe.times(indexed, found), first + found));
                  }
                }
              }
              return best.offersBothWays(layout).stream();
            })
        .iterator();
  }
}
