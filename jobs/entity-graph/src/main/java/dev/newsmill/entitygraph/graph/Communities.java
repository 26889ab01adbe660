package dev.newsmill.entitygraph.graph;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;

/** Community detection with the Leiden algorithm, by modularity and with direction ignored. */
public final class Communities {
  private static final int ITERATIONS = 10;

  private Communities() {}

  /**
   * Each node's community, numbered from 0 and the largest first. A node with no edge has its own.
   */
  public static int[] of(Graph graph, long[][] weights, long seed) {
    if (graph.edges() == 0) {
      return IntStream.range(0, graph.size()).toArray();
    }
    LargeIntArray[] ends = {new LargeIntArray(0), new LargeIntArray(0)};
    LargeDoubleArray strengths = new LargeDoubleArray(0);
    for (int node = 0; node < graph.size(); node++) {
      int[] targets = graph.targets(node);
      for (int i = 0; i < targets.length; i++) {
        int back = Arrays.binarySearch(graph.targets(targets[i]), node);
        if (back < 0 || node < targets[i]) {
          ends[0].append(node);
          ends[1].append(targets[i]);
          strengths.append(
              (double) (weights[node][i] + (back < 0 ? 0 : weights[targets[i]][back])));
        }
      }
    }
    Network network = new Network(graph.size(), true, ends, strengths, false, false);
    // With each node weighted by its edges, this resolution makes the library's measure modularity.
    double resolution = 1 / (2 * network.getTotalEdgeWeight());
    Clustering clustering =
        new LeidenAlgorithm(
                resolution, ITERATIONS, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(seed))
            .findClustering(network);
    clustering.orderClustersByNNodes();
    return clustering.getClusters();
  }
}
