package dev.newsmill.entitygraph.results;

import dev.newsmill.Internal;
import dev.newsmill.entitygraph.graph.Communities;
import dev.newsmill.entitygraph.graph.Graph;
import dev.newsmill.entitygraph.graph.PageRank;
import dev.newsmill.entitygraph.graph.Placement;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.table.RowWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The subgraph of the wiki that some pages induce, with its PageRank, communities and layout. Nodes
 * are numbered as in {@link Graph}.
 */
public final class Subgraph {
  private static final MathContext RANK_DIGITS = new MathContext(9);

  final List<Node> nodes;
  final Graph graph;
  final long[][] weights;
  final double[] ranks;
  final int[] communities;
  final int[][] neighbours;
  private @Nullable Placement placement;

  /** {@code weight} gives an edge's from the ids of its source and target. */
  public Subgraph(List<Node> unsorted, Index index, LongBinaryOperator weight, long seed)
      throws IOException {
    nodes = unsorted.stream().sorted(Comparator.comparingLong(node -> node.page().id())).toList();
    long[] ids = nodes.stream().mapToLong(node -> node.page().id()).toArray();
    graph = Graph.of(ids, index.linksAmong(ids)::from);
    weights = new long[ids.length][];
    Arrays.setAll(
        weights,
        node ->
            Arrays.stream(graph.targets(node))
                .mapToLong(target -> weight.applyAsLong(ids[node], ids[target]))
                .toArray());
    // Rounded, so that equal ranks are equal to the last digit.
    ranks =
        Arrays.stream(PageRank.of(graph, weights))
            .map(rank -> BigDecimal.valueOf(rank).round(RANK_DIGITS).doubleValue())
            .toArray();
    communities = Communities.of(graph, weights, seed);
    neighbours = graph.neighbours();
  }

  public long size() {
    return nodes.size();
  }

  public long edges() {
    return graph.edges();
  }

  /** Those of more than one node. */
  public long communities() {
    return IntStream.range(0, graph.size())
        .filter(node -> graph.targets(node).length > 0)
        .map(node -> communities[node])
        .distinct()
        .count();
  }

  /** Writes the rows of {@link GraphTables#NODES}, the highest rank first. */
  @Internal
  public void writeNodes(RowWriter rows) throws IOException {
    for (int node : byRank()) {
      rows.write(
          graph.id(node), label(node), nodes.get(node).mentions(), communities[node], ranks[node]);
    }
  }

  /** Writes the rows of {@link GraphTables#EDGES}. */
  @Internal
  public void writeEdges(RowWriter rows) throws IOException {
    for (int node = 0; node < graph.size(); node++) {
      for (int i = 0; i < graph.targets(node).length; i++) {
        rows.write(graph.id(node), graph.id(graph.targets(node)[i]), weights[node][i]);
      }
    }
  }

  /** Computed when first asked for, since only drawings need it. */
  Placement placement() {
    if (placement == null) {
      placement = Placement.of(neighbours, communities, ranks);
    }
    return placement;
  }

  /** The nodes, the highest rank first. */
  List<Integer> byRank() {
    return IntStream.range(0, graph.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(node -> -ranks[node])
                .thenComparingLong(node -> -nodes.get(node).mentions()))
        .toList();
  }

  String label(int node) {
    return nodes.get(node).page().title();
  }
}
