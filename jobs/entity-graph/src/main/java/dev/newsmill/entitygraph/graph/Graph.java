package dev.newsmill.entitygraph.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongFunction;

/**
 * A directed graph of wiki pages and the links among them. Nodes are numbered from 0, in the order
 * of their ids.
 */
public final class Graph implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] ids;
  private final int[][] targets;

  private Graph(long[] ids, int[][] targets) {
    this.ids = ids;
    this.targets = targets;
  }

  /** The subgraph that some ids induce. They, and the targets of each, are in ascending order. */
  public static Graph of(long[] ids, LongFunction<long[]> links) {
    int[][] targets = new int[ids.length][];
    Arrays.setAll(
        targets,
        node ->
            Arrays.stream(links.apply(ids[node]))
                .mapToInt(id -> Arrays.binarySearch(ids, id))
                .filter(target -> target >= 0)
                .toArray());
    return new Graph(ids, targets);
  }

  public int size() {
    return ids.length;
  }

  public long id(int node) {
    return ids[node];
  }

  public int[] targets(int node) {
    return targets[node];
  }

  public long edges() {
    return Arrays.stream(targets).mapToLong(list -> list.length).sum();
  }

  /** Each node's neighbours in ascending order, with direction ignored. */
  public int[][] neighbours() {
    IntArrayList[] both = new IntArrayList[size()];
    Arrays.setAll(both, node -> IntArrayList.from(targets[node]));
    for (int node = 0; node < size(); node++) {
      for (int target : targets[node]) {
        if (Arrays.binarySearch(targets[target], node) < 0) {
          both[target].add(node);
        }
      }
    }
    return Arrays.stream(both).map(list -> list.sort().toArray()).toArray(int[][]::new);
  }
}
