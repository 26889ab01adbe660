package dev.newsmill.entitygraph.graph;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Nearest-neighbour search over graphlet signatures, by the Euclidean distance between the
 * logarithms of their counts. It is a k-d tree over the distinct signatures, so a corpus needs no
 * comparison of all pairs.
 */
public final class Shapes implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Some graphlet counts, and the first ids of the articles that have them. */
  public record Shape(List<Long> graphlets, List<String> ids) implements Serializable {}

  /**
   * An article, and how alike it is: 1 for the same counts, and towards 0 for very different ones.
   */
  public record Match(String id, double score) {}

  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparingDouble(Match::score).reversed().thenComparing(Match::id);

  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  private record Point(double[] at, List<String> ids) implements Serializable {}

  /** The middle of each range splits it, along the axis that is noted for that place. */
  private final Point[] points;

  private final int[] axes;

  public Shapes(List<Shape> shapes) {
    points =
        shapes.stream()
            .map(shape -> new Point(place(shape.graphlets()), shape.ids()))
            .toArray(Point[]::new);
    axes = new int[points.length];
    split(0, points.length);
  }

  /** The best matches for an article, other than itself. Ties go to the smaller id. */
  public List<Match> nearest(String id, List<Long> graphlets, int limit) {
    TreeSet<Match> best = new TreeSet<>(BEST_FIRST);
    search(0, points.length, place(graphlets), best, limit + 1);
    return best.stream().filter(match -> !match.id().equals(id)).limit(limit).toList();
  }

  private void split(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int axis =
        IntStream.range(0, points[from].at().length)
            .boxed()
            .max(Comparator.comparingDouble(a -> spread(from, to, a)))
            .orElseThrow();
    Arrays.sort(points, from, to, Comparator.comparingDouble(point -> point.at()[axis]));
    int middle = (from + to) >>> 1;
    axes[middle] = axis;
    split(from, middle);
    split(middle + 1, to);
  }

  private double spread(int from, int to, int axis) {
    DoubleSummaryStatistics values =
        Arrays.stream(points, from, to).mapToDouble(point -> point.at()[axis]).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private void search(int from, int to, double[] query, NavigableSet<Match> best, int limit) {
    if (from == to) {
      return;
    }
    int middle = (from + to) >>> 1;
    Point point = points[middle];
    double score = score(distance(query, point.at()));
    if (best.size() < limit || score >= best.last().score()) {
      point.ids().forEach(id -> best.add(new Match(id, score)));
      while (best.size() > limit) {
        best.pollLast();
      }
    }
    double beyond = query[axes[middle]] - point.at()[axes[middle]];
    search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, query, best, limit);
    if (best.size() < limit || score(Math.abs(beyond)) >= best.last().score()) {
      search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, query, best, limit);
    }
  }

  private static double[] place(List<Long> graphlets) {
    return graphlets.stream().mapToDouble(count -> Math.log1p((double) count)).toArray();
  }

  private static double distance(double[] a, double[] b) {
    double squares = 0;
    for (int axis = 0; axis < a.length; axis++) {
      squares += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(squares);
  }

  private static double score(double distance) {
    return 1 / (1 + distance);
  }
}
