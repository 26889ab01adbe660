package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.carrotsearch.hppc.DoubleArrayList;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

@LongTest
class RealCorporaTest extends SimilarityCase {
  @Test
  void bbcHasTheNeighborsAndCopiesOfBruteForce() throws IOException {
    Path bbc = Needs.data("news/bbc.jsonl.gz");
    List<JsonNode> articles = read(bbc);
    WordBlock block =
        WordBlock.of(
            TextRules.forAll(Language.ENGLISH, List.of()),
            articles.stream().map(it -> text(it, "title") + "\n\n" + text(it, "body")).toList());
    Map<String, List<String>> terms = new HashMap<>();
    for (int i = 0; i < articles.size(); i++) {
      terms.put(
          articles.get(i).get("id").asText(),
          IntStream.of(block.text(i))
              .filter(it -> it != WordBlock.GAP)
              .mapToObj(block::stem)
              .toList());
    }

    JobRun run = run(bbc, "--set", "block-size=600");

    List<String> found = BruteForce.neighbors(run);
    List<String> expected = BruteForce.neighbors(terms, 10);
    assertThat(found).hasSameSizeAs(expected);
    assertThat(
            IntStream.range(0, found.size())
                .filter(i -> !found.get(i).equals(expected.get(i)))
                .mapToObj(i -> found.get(i) + " for " + expected.get(i)))
        .isEmpty();
    checkCopies(run, articles, 133);
  }

  @Test
  void reutersHasTheCopiesOfBruteForce() throws IOException {
    Path reuters = Needs.data("news/reuters21578.jsonl.gz");

    checkCopies(
        run(reuters, "--top", "1", "--method", "approximate", "--set", "candidates=1"),
        read(reuters),
        265);
  }

  @Test
  void scoresAgreeWithThePeopleWhoRatedLee() throws IOException {
    assertThat(pearsonOnLee()).isGreaterThanOrEqualTo(0.59);
  }

  @Test
  void andBetterWithAModel() throws Exception {
    assertThat(pearsonOnLee("--embeddings", Needs.tool("all-MiniLM-L6-v2").toString()))
        .isCloseTo(0.715, within(0.005));
  }

  private double pearsonOnLee(String... options) throws IOException {
    Path lee = Needs.data("news/lee");
    JobRun run =
        run(
            lee.resolve("lee.cor"),
            ArrayUtils.addAll(
                options,
                "--input",
                lee + "/lee_background.cor",
                "--article-per-line",
                "--top",
                "349"));
    Map<String, Double> scores = new HashMap<>();
    run.rows("neighbors")
        .forEach(
            row ->
                scores.put(
                    row.get("id") + " " + row.get("neighbor_id"),
                    Double.valueOf(row.get("score"))));

    List<String> ratings = Files.readAllLines(lee.resolve("similarities0-1.txt"));
    DoubleArrayList human = new DoubleArrayList();
    DoubleArrayList ours = new DoubleArrayList();
    for (int a = 0; a < 50; a++) {
      for (int b = a + 1; b < 50; b++) {
        human.add(Double.parseDouble(StringUtils.split(ratings.get(a))[b]));
        ours.add(scores.getOrDefault("lee.cor:%d lee.cor:%d".formatted(a + 1, b + 1), 0.0));
      }
    }

    return new PearsonsCorrelation().correlation(human.toArray(), ours.toArray());
  }

  private static void checkCopies(JobRun run, List<JsonNode> articles, int identicalPairs)
      throws IOException {
    Map<String, String> bodies =
        articles.stream()
            .collect(Collectors.toMap(it -> it.get("id").asText(), it -> text(it, "body")));
    Map<String, Integer> clusters = clusters(run);
    Map<List<Object>, Long> sameBodyAndCluster =
        clusters.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    id -> List.of(bodies.get(id), clusters.get(id)), Collectors.counting()));

    assertThat(
            sameBodyAndCluster.values().stream().mapToLong(count -> count * (count - 1) / 2).sum())
        .isEqualTo(identicalPairs);
    Map<Set<String>, Double> truth = BruteForce.copies(bodies, 0.8);
    assertThat(BruteForce.recall(run, truth)).isGreaterThanOrEqualTo(0.99);
  }

  private static String text(JsonNode article, String field) {
    return Parser.unescapeEntities(article.get(field).asText(), true);
  }

  private static List<JsonNode> read(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }
}
