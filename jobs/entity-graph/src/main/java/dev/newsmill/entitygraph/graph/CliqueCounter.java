package dev.newsmill.entitygraph.graph;

import java.util.Arrays;

/** Counts the cliques of four at each node. Wikipedia's navigation boxes make billions of them. */
final class CliqueCounter {
  private CliqueCounter() {}

  /**
   * Each is found from its node of least degree, as a triangle among that one's later neighbours.
   */
  static long[] ofFour(int[][] neighbours) {
    int[][] later = new int[neighbours.length][];
    Arrays.setAll(
        later,
        node ->
            Arrays.stream(neighbours[node])
                .filter(other -> isLater(other, node, neighbours))
                .toArray());
    long[] cliques = new long[neighbours.length];
    int[] place = new int[neighbours.length];
    Arrays.fill(place, -1);
    for (int node = 0; node < later.length; node++) {
      long[][] joined = matrix(later[node], later, place);
      long corners = 0;
      for (int i = 0; i < joined.length; i++) {
        long triangles = trianglesAt(joined, i);
        cliques[later[node][i]] += triangles;
        corners += triangles;
      }
      cliques[node] += corners / 3;
    }
    return cliques;
  }

  private static boolean isLater(int a, int b, int[][] neighbours) {
    return neighbours[a].length != neighbours[b].length
        ? neighbours[a].length > neighbours[b].length
        : a > b;
  }

  /** The edges among some nodes, a row of bits for each. */
  private static long[][] matrix(int[] nodes, int[][] later, int[] place) {
    long[][] joined = new long[nodes.length][(nodes.length + 63) / 64];
    for (int i = 0; i < nodes.length; i++) {
      place[nodes[i]] = i;
    }
    for (int i = 0; i < nodes.length; i++) {
      for (int other : later[nodes[i]]) {
        int j = place[other];
        if (j >= 0) {
          joined[i][j / 64] |= 1L << j;
          joined[j][i / 64] |= 1L << i;
        }
      }
    }
    for (int node : nodes) {
      place[node] = -1;
    }
    return joined;
  }

  private static long trianglesAt(long[][] joined, int node) {
    long[] row = joined[node];
    long twice = 0;
    for (int word = 0; word < row.length; word++) {
      for (long bits = row[word]; bits != 0; bits &= bits - 1) {
        long[] other = joined[64 * word + Long.numberOfTrailingZeros(bits)];
        for (int i = 0; i < row.length; i++) {
          twice += Long.bitCount(row[i] & other[i]);
        }
      }
    }
    return twice / 2;
  }
}
