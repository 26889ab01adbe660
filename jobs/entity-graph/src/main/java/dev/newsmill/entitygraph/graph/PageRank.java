package dev.newsmill.entitygraph.graph;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** PageRank by power iteration. A node with no edge out gives its rank to all alike. */
public final class PageRank {
  private static final double DAMPING = 0.85;
  private static final double TOLERANCE = 1e-12;

  private PageRank() {}

  /** The weights are in the order of each node's targets. The ranks add up to 1. */
  public static double[] of(Graph graph, long[][] weights) {
    double[] rank = new double[graph.size()];
    Arrays.fill(rank, 1.0 / graph.size());
    long[] weightOut = Stream.of(weights).mapToLong(edges -> LongStream.of(edges).sum()).toArray();
    for (double change = 1; change > TOLERANCE; ) {
      double[] next = new double[graph.size()];
      double unspent = 1;
      for (int node = 0; node < graph.size(); node++) {
        int[] targets = graph.targets(node);
        for (int i = 0; i < targets.length; i++) {
          next[targets[i]] +=
              DAMPING * rank[node] * (double) weights[node][i] / (double) weightOut[node];
        }
        unspent -= targets.length == 0 ? 0 : DAMPING * rank[node];
      }
      change = 0;
      for (int node = 0; node < graph.size(); node++) {
        next[node] += unspent / graph.size();
        change += Math.abs(next[node] - rank[node]);
      }
      rank = next;
    }
    return rank;
  }
}
