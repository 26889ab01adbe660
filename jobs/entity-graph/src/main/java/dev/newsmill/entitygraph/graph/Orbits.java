package dev.newsmill.entitygraph.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts how often each node is in each of the 15 orbits of the graphlets with up to 4 nodes, in
 * Pržulj's numbering. Only cliques are sought one by one. Every other pattern is counted from
 * degrees and triangles, whatever further edges it has, and its copies in denser graphlets are then
 * taken off.
 */
public final class Orbits {
  public static final int COUNT = 15;

  /** For each graphlet from the edge to the 4-clique: one of its orbits, and its nodes in that. */
  private static final int[][] GRAPHLETS = {
    {0, 2}, {2, 1}, {3, 3}, {4, 2}, {7, 1}, {8, 4}, {9, 1}, {13, 2}, {14, 4}
  };

  private final int[][] neighbours;

  /** The triangles on each edge, in the order of {@link #neighbours}. */
  private final int[][] onEdge;

  private final long[] triangles;

  /** The walks of two steps from each node that do not turn back. */
  private final long[] paths;

  private final int[] shared;

  private Orbits(int[][] neighbours) {
    this.neighbours = neighbours;
    onEdge = new int[neighbours.length][];
    triangles = new long[neighbours.length];
    paths = new long[neighbours.length];
    shared = new int[neighbours.length];
  }

  /** {@code neighbours} is symmetric, and has no loops or repeats. */
  public static long[][] count(int[][] neighbours) {
    Orbits orbits = new Orbits(neighbours);
    long[] cycles = IntStream.range(0, neighbours.length).mapToLong(orbits::walkTwoSteps).toArray();
    long[] cliques = CliqueCounter.ofFour(neighbours);
    return IntStream.range(0, neighbours.length)
        .mapToObj(node -> orbits.of(node, cycles[node], cliques[node]))
        .toArray(long[][]::new);
  }

  /** How often each of the 9 graphlets occurs in a graph with these orbits. */
  public static List<Long> graphlets(long[][] orbits) {
    return Stream.of(GRAPHLETS)
        .map(graphlet -> Stream.of(orbits).mapToLong(node -> node[graphlet[0]]).sum() / graphlet[1])
        .toList();
  }

  /** Notes a node's triangles and paths, and gives the cycles of four through it. */
  private long walkTwoSteps(int node) {
    long cycles = 0;
    for (int near : neighbours[node]) {
      paths[node] += neighbours[near].length - 1;
      for (int far : neighbours[near]) {
        cycles += far == node ? 0 : shared[far]++;
      }
    }
    onEdge[node] = Arrays.stream(neighbours[node]).map(near -> shared[near]).toArray();
    triangles[node] = Arrays.stream(onEdge[node]).asLongStream().sum() / 2;
    for (int near : neighbours[node]) {
      for (int far : neighbours[near]) {
        shared[far] = 0;
      }
    }
    return cycles;
  }

  private long[] of(int node, long cycles, long cliques) {
    long degree = neighbours[node].length;
    long own = triangles[node];
    long[] o = new long[COUNT];
    for (int i = 0; i < degree; i++) {
      int near = neighbours[node][i];
      long others = neighbours[near].length - 1L;
      long common = onEdge[node][i];
      o[4] += paths[near] - (degree - 1) - common;
      o[5] += (degree - 1) * others - common;
      o[6] += pairs(others);
      o[9] += triangles[near] - common;
      o[10] += common * (others - 1);
      o[13] += pairs(common);
    }
    o[14] = cliques;
    o[13] -= 3 * o[14];
    o[12] = diamondTips(node) - 3 * o[14];
    o[11] = own * (degree - 2) - 2 * o[13] - 3 * o[14];
    o[10] -= 2 * o[12] + 2 * o[13] + 6 * o[14];
    o[9] -= 2 * o[12] + 3 * o[14];
    o[8] = cycles - o[12] - o[13] - 3 * o[14];
    o[7] = pairs(degree) * (degree - 2) / 3 - o[11] - o[13] - o[14];
    o[6] -= o[9] + o[10] + 2 * o[12] + o[13] + 3 * o[14];
    o[5] -= 2 * o[8] + o[10] + 2 * o[11] + 2 * o[12] + 4 * o[13] + 6 * o[14];
    o[4] -= 2 * o[8] + 2 * o[9] + o[10] + 4 * o[12] + 2 * o[13] + 6 * o[14];
    o[3] = own;
    o[2] = pairs(degree) - own;
    o[1] = paths[node] - 2 * own;
    o[0] = degree;
    return o;
  }

  /** For each of the node's triangles, the other triangles on the edge across from it. */
  private long diamondTips(int node) {
    for (int near : neighbours[node]) {
      shared[near] = 1;
    }
    long twice = 0;
    for (int near : neighbours[node]) {
      for (int i = 0; i < neighbours[near].length; i++) {
        twice += shared[neighbours[near][i]] * (onEdge[near][i] - 1L);
      }
    }
    for (int near : neighbours[node]) {
      shared[near] = 0;
    }
    return twice / 2;
  }

  private static long pairs(long things) {
    return things * (things - 1) / 2;
  }
}
