package dev.newsmill.entitygraph.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Graph layout: where to draw each node. Each community starts as a disc with its highest ranks in
 * the middle. A graph small enough to be read node by node then gets a force-directed layout.
 */
@SuppressWarnings("ArrayRecordComponent") // Placements are never compared.
public record Placement(double[] x, double[] y) {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final int MAX_NODES_FOR_FORCES = 600;
  private static final int ROUNDS = 200;

  /** An extra push at short range, which leaves space for labels. */
  private static final double SHORT_RANGE_REPULSION = 6;

  private static final double GRAVITY = 0.25;
  private static final double PULL_BETWEEN_COMMUNITIES = 0.2;

  public static Placement of(int[][] neighbours, int[] communities, double[] ranks) {
    Placement placement = new Placement(new double[ranks.length], new double[ranks.length]);
    placement.inDiscs(communities, ranks);
    for (int round = 0; round < ROUNDS && ranks.length <= MAX_NODES_FOR_FORCES; round++) {
      placement.move(neighbours, communities, 1 - (double) round / ROUNDS);
    }
    return placement;
  }

  private void inDiscs(int[] communities, double[] ranks) {
    Map<Integer, List<Integer>> members =
        IntStream.range(0, ranks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -ranks[node]))
            .collect(
                Collectors.groupingBy(
                    node -> communities[node], TreeMap::new, Collectors.toList()));
    // The discs go round in rings, the largest first; a ring is as wide as its first disc.
    double ring = 0;
    double outside = 0;
    double angle = 2 * Math.PI;
    for (List<Integer> nodes : members.values()) {
      double radius = Math.sqrt(nodes.size());
      if (ring == 0 || angle + 2 * Math.asin(Math.min(1, radius / ring)) > 2 * Math.PI) {
        ring = outside == 0 ? 0 : outside + radius;
        outside = ring + radius;
        angle = 0;
      }
      double half = ring == 0 ? 0 : Math.asin(radius / ring);
      for (int i = 0; i < nodes.size(); i++) {
        double out = 0.9 * Math.sqrt(i);
        x[nodes.get(i)] = ring * Math.cos(angle + half) + out * Math.cos(i * GOLDEN_ANGLE);
        y[nodes.get(i)] = ring * Math.sin(angle + half) + out * Math.sin(i * GOLDEN_ANGLE);
      }
      angle += 2 * half;
    }
  }

  private void move(int[][] neighbours, int[] communities, double longestStep) {
    for (int node = 0; node < x.length; node++) {
      // Weaker sideways, as screens are wide and so are labels.
      double forceX = -GRAVITY / 2 * x[node];
      double forceY = -GRAVITY * y[node];
      for (int other = 0; other < x.length; other++) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        double near = 1 / (dx * dx + dy * dy + 0.01);
        double push = near + SHORT_RANGE_REPULSION * near * near;
        forceX += push * dx;
        forceY += push * dy;
      }
      for (int other : neighbours[node]) {
        // By degree, or a dense graph would shrink to a dot.
        double pull =
            (communities[node] == communities[other] ? 1 : PULL_BETWEEN_COMMUNITIES)
                / Math.sqrt((double) neighbours[node].length * neighbours[other].length);
        forceX += pull * (x[other] - x[node]);
        forceY += pull * (y[other] - y[node]);
      }
      double scale = longestStep / Math.max(1, Math.sqrt(forceX * forceX + forceY * forceY));
      x[node] += scale * forceX;
      y[node] += scale * forceY;
    }
  }
}
