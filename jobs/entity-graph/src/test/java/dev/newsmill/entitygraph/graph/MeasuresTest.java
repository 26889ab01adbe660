package dev.newsmill.entitygraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.entitygraph.graph.Shapes.Match;
import dev.newsmill.entitygraph.graph.Shapes.Shape;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The measures of a graph against plain references. */
class MeasuresTest {
  /** A connected graph of up to 4 nodes is known by its degrees. Its orbits, by a node's degree. */
  private static final Map<String, Map<Integer, Integer>> ORBITS =
      Map.of(
          "[1, 1]", Map.of(1, 0),
          "[1, 1, 2]", Map.of(1, 1, 2, 2),
          "[2, 2, 2]", Map.of(2, 3),
          "[1, 1, 2, 2]", Map.of(1, 4, 2, 5),
          "[1, 1, 1, 3]", Map.of(1, 6, 3, 7),
          "[2, 2, 2, 2]", Map.of(2, 8),
          "[1, 2, 2, 3]", Map.of(1, 9, 2, 10, 3, 11),
          "[2, 2, 3, 3]", Map.of(2, 12, 3, 13),
          "[3, 3, 3, 3]", Map.of(3, 14));

  private static Graph graph(int size, BiPredicate<Integer, Integer> links) {
    return Graph.of(
        LongStream.range(0, size).toArray(),
        from ->
            IntStream.range(0, size)
                .filter(to -> to != from && links.test((int) from, to))
                .asLongStream()
                .toArray());
  }

  private static Graph random(Random random) {
    double density = Math.pow(random.nextDouble(), 2);
    return graph(1 + random.nextInt(12), (from, to) -> random.nextDouble() < density);
  }

  private static long[][] weights(Graph graph, Random random, int limit) {
    return IntStream.range(0, graph.size())
        .mapToObj(node -> random.longs(graph.targets(node).length, 1, limit + 1L).toArray())
        .toArray(long[][]::new);
  }

  private static boolean links(Graph graph, int from, int to) {
    return Arrays.stream(graph.targets(from)).anyMatch(target -> target == to);
  }

  private static long[][] orbitsOfEverySubset(Graph graph) {
    long[][] orbits = new long[graph.size()][Orbits.COUNT];
    for (int set :
        IntStream.range(0, 1 << graph.size()).filter(set -> Integer.bitCount(set) <= 4).toArray()) {
      int[] nodes =
          IntStream.range(0, graph.size()).filter(node -> (set >> node & 1) == 1).toArray();
      int[] degrees =
          Arrays.stream(nodes)
              .map(
                  a ->
                      (int)
                          Arrays.stream(nodes)
                              .filter(b -> links(graph, a, b) || links(graph, b, a))
                              .count())
              .toArray();
      Map<Integer, Integer> byDegree =
          ORBITS.get(Arrays.toString(Arrays.stream(degrees).sorted().toArray()));
      for (int i = 0; byDegree != null && i < nodes.length; i++) {
        orbits[nodes[i]][byDegree.get(degrees[i])]++;
      }
    }
    return orbits;
  }

  @Test
  void orbitsAreThoseOfEverySubset() {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = random(new Random(31L * seed * seed));

      assertThat(Orbits.count(graph.neighbours()))
          .as("seed %s", seed)
          .isDeepEqualTo(orbitsOfEverySubset(graph));
    }
  }

  @Test
  void orbitsAreOrcas() throws IOException {
    List<String> edges =
        Files.readAllLines(Needs.data("wikipedia/graphlets/graph.in")).stream()
            .skip(1)
            .map(String::strip)
            .toList();

    long[][] orbits =
        Orbits.count(graph(100, (from, to) -> edges.contains(from + " " + to)).neighbours());

    assertThat(Arrays.stream(orbits).map(node -> Arrays.toString(node).replaceAll("[^\\d ]", "")))
        .containsExactlyElementsOf(
            Files.readAllLines(Needs.data("wikipedia/graphlets/node-4.out")));
  }

  @Test
  void aCliqueWiderThanAWordHasOnlyCliques() {
    assertThat(Orbits.graphlets(Orbits.count(graph(130, (from, to) -> true).neighbours())))
        .containsExactly(8385L, 0L, 357_760L, 0L, 0L, 0L, 0L, 0L, 11_358_880L);
  }

  @Test
  void aSignatureCountsEachGraphletOnce() {
    // A house: a square with a triangle on it.
    List<String> house = List.of("01", "12", "23", "30", "40", "41");

    assertThat(
            Orbits.graphlets(
                Orbits.count(graph(5, (from, to) -> house.contains("" + from + to)).neighbours())))
        .containsExactly(6L, 6L, 1L, 2L, 0L, 1L, 2L, 0L, 0L);
  }

  @Test
  void pageRankIsThatOfTheWholeMatrix() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(31L * seed * seed);
      Graph graph = random(random);
      long[][] weights = weights(graph, random, 9);
      int size = graph.size();
      double[][] step = new double[size][size];
      for (int from = 0; from < size; from++) {
        double out = (double) LongStream.of(weights[from]).sum();
        Arrays.fill(step[from], (out == 0 ? 1 : 0.15) / size);
        for (int i = 0; i < weights[from].length; i++) {
          step[from][graph.targets(from)[i]] += 0.85 * (double) weights[from][i] / out;
        }
      }
      double[] walker = step[0];
      for (int round = 0; round < 200; round++) {
        double[] before = walker;
        walker =
            IntStream.range(0, size)
                .mapToDouble(
                    to ->
                        IntStream.range(0, size)
                            .mapToDouble(from -> before[from] * step[from][to])
                            .sum())
                .toArray();
      }

      assertThat(PageRank.of(graph, weights))
          .as("seed %s", seed)
          .containsExactly(walker, within(1e-9));
    }
  }

  @Test
  void communitiesAreThePlantedOnesTheLargestFirst() {
    Random random = new Random(1);
    int[] planted =
        IntStream.range(0, 61)
            .map(node -> node < 10 ? 2 : node < 40 ? 0 : node < 60 ? 1 : 3)
            .toArray();
    Graph graph =
        graph(
            61,
            (from, to) ->
                from < 60
                    && to < 60
                    && random.nextDouble() < (planted[from] == planted[to] ? 0.6 : 0.01));

    assertThat(Communities.of(graph, weights(graph, random, 1), 1)).isEqualTo(planted);
  }

  @Test
  void theNearestShapesAreThoseOfAllPairs() {
    Random random = new Random(1);
    List<Shape> all =
        IntStream.range(0, 300)
            .mapToObj(
                i -> new Shape(random.longs(4, 0, 6).boxed().toList(), List.of("a" + i, "b" + i)))
            .toList();
    Shapes shapes = new Shapes(all);

    for (Shape asked : all) {
      String id = asked.ids().get(0);
      List<Match> expected =
          all.stream()
              .flatMap(
                  shape -> shape.ids().stream().map(other -> new Match(other, score(asked, shape))))
              .filter(match -> !match.id().equals(id))
              .sorted(Comparator.comparingDouble(Match::score).reversed().thenComparing(Match::id))
              .limit(5)
              .toList();
      assertThat(shapes.nearest(id, asked.graphlets(), 5)).isEqualTo(expected);
    }
  }

  private static double score(Shape a, Shape b) {
    double squares = 0;
    for (int i = 0; i < a.graphlets().size(); i++) {
      double gap =
          Math.log1p((double) a.graphlets().get(i)) - Math.log1p((double) b.graphlets().get(i));
      squares += gap * gap;
    }
    return 1 / (1 + Math.sqrt(squares));
  }
}
