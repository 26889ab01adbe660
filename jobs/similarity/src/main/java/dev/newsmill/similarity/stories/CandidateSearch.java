package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Best;
import dev.newsmill.similarity.neighbors.EmbeddingGraph;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.Offers;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.similarity.neighbors.Wanted;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One task of the search for groups that may join. It indexes the heaviest terms of one slice, and
 * a query reads only the postings that are nearest to it in time. So a flood of articles on one
 * event costs no more than any others. The best candidates are then scored exactly.
 */
@Internal
public final class CandidateSearch {
  private static final int KEY_TERMS = 20;
  private static final int POSTINGS_OF_A_TERM = 32;
  private static final int CANDIDATES = 6;
  private static final int CANDIDATES_BY_MEANING = 20;
  private static final int LINKS = 4;

  private final Groups groups;
  private final int slice;
  private final int first;
  private final Vectors indexed;
  private final EmbeddingGraph graph;
  private final Probe probe;
  private final int[] starts;
  private final int[] rows;
  private final float[] weights;
  private final float[] sums;
  private final IntArrayList touched = new IntArrayList();
  private final Heaviest keyTerms = new Heaviest(KEY_TERMS);
  private final Heaviest candidates = new Heaviest(CANDIDATES);

  private CandidateSearch(Groups groups, int slice, Vectors indexed, int terms) {
    this.groups = groups;
    this.slice = slice;
    this.indexed = indexed;
    first = groups.slices().first(slice);
    graph = new EmbeddingGraph(indexed);
    probe = new Probe(terms);
    sums = new float[indexed.size()];
    starts = new int[terms + 1];
    for (int row = 0; row < indexed.size(); row++) {
      keyTerms.termsOf(indexed, row);
      for (int rank = 0; rank < keyTerms.size(); rank++) {
        starts[keyTerms.item(rank)]++;
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    rows = new int[starts[terms]];
    weights = new float[rows.length];
    for (int row = indexed.size() - 1; row >= 0; row--) {
      keyTerms.termsOf(indexed, row);
      for (int rank = 0; rank < keyTerms.size(); rank++) {
        int at = --starts[keyTerms.item(rank)];
        rows[at] = row;
        weights[at] = keyTerms.weight(rank);
      }
    }
  }

  /**
   * The links that reach the threshold between a slice and itself, and the half of the others that
   * follow it round a circle, as far as they are near enough in time.
   */
  public static Iterator<Offers> run(
      Groups groups, int slice, IntFunction<Vectors> slices, int terms) {
    CandidateSearch search = new CandidateSearch(groups, slice, slices.apply(slice), terms);
    return groups
        .slices()
        .halfCircle(slice)
        .filter(other -> groups.areSlicesInReach(slice, other))
        .boxed()
        .flatMap(
            other ->
                search.links(other, other == slice ? search.indexed : slices.apply(other)).stream())
        .iterator();
  }

  /** The best links of each group of a slice, from all that were offered to it. */
  public static List<Offers> best(Groups groups, int slice, Iterator<Offers> offers) {
    Best best = linksOf(groups, slice);
    offers.forEachRemaining(best::takeAgain);
    return best.offers(groups.slices());
  }

  private static Best linksOf(Groups groups, int slice) {
    Layout slices = groups.slices();
    return new Best(
        slices.first(slice), slices.size(slice), new Wanted(LINKS, groups.rule().threshold()));
  }

  private List<Offers> links(int other, Vectors queries) {
    Best best = linksOf(groups, other);
    for (int row = 0; row < queries.size(); row++) {
      int group = groups.slices().first(other) + row;
      addProducts(keyTerms.termsOf(queries, row), groups.rowNear(group, slice));
      chooseCandidates(group);
      probe.hold(queries, row);
      for (int rank = 0; rank < candidates.size(); rank++) {
        score(group, candidates.item(rank), row, best);
      }
      for (int found : graph.nearest(queries, row, CANDIDATES_BY_MEANING)) {
        score(group, found, row, best);
      }
    }
    return best.offersBothWays(groups.slices());
  }

  private void addProducts(Heaviest terms, int nearRow) {
    for (int rank = 0; rank < terms.size(); rank++) {
      int from = starts[terms.item(rank)];
      int to = starts[terms.item(rank) + 1];
      if (to - from > POSTINGS_OF_A_TERM) {
        int middle = Math.abs(Arrays.binarySearch(rows, from, to, nearRow));
        from = Math.max(from, Math.min(to - POSTINGS_OF_A_TERM, middle - POSTINGS_OF_A_TERM / 2));
        to = from + POSTINGS_OF_A_TERM;
      }
      for (int at = from; at < to; at++) {
        if (sums[rows[at]] == 0) {
          touched.add(rows[at]);
        }
        sums[rows[at]] += terms.weight(rank) * weights[at];
      }
    }
  }

  private void chooseCandidates(int group) {
    candidates.clear();
    for (int at = 0; at < touched.size(); at++) {
      int row = touched.get(at);
      if (sums[row] > candidates.floor() && mayJoin(group, row)) {
        candidates.offer(row, (float) (sums[row] * groups.decay(group, first + row)));
      }
      sums[row] = 0;
    }
    touched.elementsCount = 0;
  }

  private void score(int group, int candidate, int row, Best best) {
    if (mayJoin(group, candidate)) {
      double score = probe.times(indexed, candidate) * groups.decay(group, first + candidate);
      best.offerAgain(row, Neighbor.of(score, first + candidate));
    }
  }

  private boolean mayJoin(int group, int row) {
    return group != first + row && !groups.areSeparate(group, first + row);
  }
}
