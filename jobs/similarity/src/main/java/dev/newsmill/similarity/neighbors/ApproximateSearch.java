package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One task of the approximate search. For each article of a run of blocks, it adds up only the
 * heaviest products, takes the articles with the best sums as candidates, and scores those exactly.
 */
public final class ApproximateSearch {
  /** An article that is not among another's neighbours may still have it among its own. */
  private static final int KEPT_PER_NEIGHBOR = 2;

  private final Space space;
  private final Effort effort;
  private final Vectors vectors;
  private final int first;
  private final int[] depths;
  private final Probe probe;
  private final Best best;

  private ApproximateSearch(Space space, Layout.Run run, Effort effort, Wanted wanted) {
    this.space = space;
    this.effort = effort;
    vectors = space.run(run);
    first = space.layout().first(run.from());
    depths = new int[vectors.size()];
    probe = new Probe(space.terms());
    best =
        new Best(
            first, vectors.size(), new Wanted(KEPT_PER_NEIGHBOR * wanted.top(), wanted.minScore()));
  }

  /** What it finds. Each pair is offered to both of its articles, so it may come twice. */
  public static List<Offers> run(
      Space space, Layout.Run run, IntFunction<Impacts> slices, Effort effort, Wanted wanted) {
    ApproximateSearch search = new ApproximateSearch(space, run, effort, wanted);
    for (int index = 0; index < effort.slices(); index++) {
      search.search(index, slices.apply(index));
    }
    return search.best.offersBothWays(space.layout());
  }

  private void search(int index, Impacts slice) {
    if (index == 0) {
      ImpactCutoffs sample = new ImpactCutoffs(slice, effort.postings());
      Arrays.setAll(depths, row -> sample.of(vectors, row));
    }
    Vectors theirs = space.slice(index, effort.slices());
    CandidateSelector selector = new CandidateSelector(slice, effort);
    for (int row = 0; row < vectors.size(); row++) {
      score(row, selector.of(vectors, row, depths[row]), slice, theirs);
    }
  }

  private void score(int row, int[] candidates, Impacts slice, Vectors theirs) {
    double[] scores = probe.hold(vectors, row).times(theirs, candidates);
    for (int i = 0; i < candidates.length; i++) {
      if (scores[i] >= best.floor(row) && slice.number(candidates[i]) != first + row) {
        best.offer(row, Neighbor.of(scores[i], slice.number(candidates[i])));
      }
    }
  }
}
