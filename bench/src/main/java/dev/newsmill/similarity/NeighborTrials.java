package dev.newsmill.similarity;

import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.NeighborLists;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;

/** The two searches for neighbours, from stored vectors to stored lists, on Spark. */
record NeighborTrials(SimilaritySettings settings, SimilarityContext context) {
  /** Also writes the vectors for the peer: a row, a term and a weight at a time, big-endian. */
  Map<String, Object> exact(int passes, Path vectorFile) throws IOException {
    Vectors vectors =
        Vectors.join(
            IntStream.range(0, context.layout().blocks())
                .mapToObj(context.index()::vectors)
                .toList());
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(vectorFile)))) {
      for (int row = 0; row < vectors.size(); row++) {
        for (int at = vectors.start(row); at < vectors.end(row); at++) {
          out.writeInt(row);
          out.writeInt(vectors.term(at));
          out.writeFloat(vectors.weight(at));
        }
      }
    }
    List<Double> seconds =
        Stopwatch.time(passes, pass -> search(NeighborSearch.Plan.EXACT, "exact" + pass));
    double scores =
        lists("exact0").stream().flatMapToLong(LongStream::of).mapToDouble(Neighbor::score).sum();
    return Map.of("seconds", seconds, "scores", scores);
  }

  /** Each is timed once, and the approximate search first, so that it pays for warming up. */
  Map<String, Object> approximate() throws IOException {
    List<Double> approximate =
        Stopwatch.time(1, pass -> search(NeighborSearch.Plan.APPROXIMATE, "approximate"));
    List<Double> exact = Stopwatch.time(1, pass -> search(NeighborSearch.Plan.EXACT, "exact"));
    List<long[]> truth = lists("exact");
    List<long[]> found = lists("approximate");
    long hits = 0;
    for (int number = 0; number < truth.size(); number++) {
      long[] own = found.get(number);
      hits +=
          LongStream.of(truth.get(number))
              .filter(neighbor -> ArrayUtils.contains(own, neighbor))
              .count();
    }
    double[] lastScores =
        truth.stream()
            .filter(list -> list.length > 0)
            .mapToDouble(list -> Neighbor.score(list[list.length - 1]))
            .sorted()
            .toArray();
    return Map.of(
        "approximate",
        approximate.get(0),
        "exact",
        exact.get(0),
        "recall",
        (double) hits / truth.stream().mapToLong(list -> list.length).sum(),
        "last_score",
        lastScores[lastScores.length / 2]);
  }

  private void search(NeighborSearch.Plan plan, String name) {
    new NeighborSearch(settings, context).run(plan).forEach(files(name)::write);
  }

  private NeighborLists files(String name) {
    return context.neighborFiles(context.index().shelf().child(name));
  }

  private List<long[]> lists(String name) {
    NeighborLists lists = files(name);
    return IntStream.range(0, context.layout().blocks())
        .mapToObj(lists::read)
        .flatMap(List::stream)
        .toList();
  }
}
