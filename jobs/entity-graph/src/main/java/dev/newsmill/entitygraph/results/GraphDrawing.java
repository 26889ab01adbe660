package dev.newsmill.entitygraph.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The graph for the report. */
final class GraphDrawing {
  /** A browser draws more only slowly, and they would hide the nodes. */
  private static final int MAX_LINES = 6000;

  private final Subgraph subgraph;
  private final String wikiUrl;
  private final List<Block.Tie> ties = new ArrayList<>();
  private final long pairs;

  GraphDrawing(Subgraph subgraph, String wikiUrl) {
    this.subgraph = subgraph;
    this.wikiUrl = wikiUrl;
    int[][] neighbours = subgraph.graph.neighbours();
    pairs = Stream.of(neighbours).mapToLong(list -> list.length).sum() / 2;
    // Each node in turn gets a line to its next most important neighbour, so none is left bare.
    List<List<Integer>> byImportance =
        Stream.of(neighbours)
            .map(
                list ->
                    Arrays.stream(list)
                        .boxed()
                        .sorted(Comparator.comparingDouble(node -> -subgraph.ranks[node]))
                        .toList())
            .toList();
    List<Integer> nodes = new ArrayList<>(subgraph.byRank());
    Set<Block.Tie> drawn = new LinkedHashSet<>();
    for (int turn = 0; !nodes.isEmpty() && drawn.size() < MAX_LINES; turn++) {
      int next = turn;
      nodes.removeIf(node -> neighbours[node].length <= next);
      for (int node : nodes) {
        int other = byImportance.get(node).get(next);
        drawn.add(new Block.Tie(Math.min(node, other), Math.max(node, other)));
      }
    }
    drawn.stream().limit(MAX_LINES).forEach(ties::add);
  }

  String note() {
    return "Colours are communities, and larger pages have a higher PageRank."
        + (subgraph.nodes.stream().anyMatch(node -> node.mentions() == 0)
            ? " Hollow ones are not mentioned, but connect those that are."
            : "")
        + (pairs > ties.size()
            ? " %s of %s linked pairs have a line."
                .formatted(Numbers.count(ties.size()), Numbers.count(pairs))
            : "")
        + " Scroll to zoom, and drag to move."
        + (wikiUrl.isEmpty() ? "" : " Click a page to open it.");
  }

  Block block() {
    return Block.Network.of(
        "Pages and the links among them",
        IntStream.range(0, subgraph.nodes.size()).mapToObj(this::dot).toList(),
        ties);
  }

  private Block.Dot dot(int node) {
    long mentions = subgraph.nodes.get(node).mentions();
    String title = subgraph.label(node);
    return new Block.Dot(
        title,
        wikiUrl.isEmpty()
            ? ""
            : wikiUrl + URLEncoder.encode(title.replace(' ', '_'), UTF_8).replace("%2F", "/"),
        "%s, PageRank %s, community %s"
            .formatted(
                Numbers.count(mentions, "mention"),
                Numbers.percent(subgraph.ranks[node]),
                subgraph.communities[node]),
        subgraph.neighbours[node].length == 0 ? -1 : subgraph.communities[node],
        mentions == 0,
        (float) subgraph.ranks[node],
        (float) subgraph.placement().x()[node],
        (float) subgraph.placement().y()[node]);
  }
}
