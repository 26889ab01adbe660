package dev.newsmill.similarity;

import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A folder with articles to run the job on. */
abstract class SimilarityCase {
  @TempDir Path folder;

  Path input() {
    return folder.resolve("articles.jsonl");
  }

  /** Takes ids and bodies in turn. */
  void given(String... idsAndBodies) throws IOException {
    given(
        IntStream.range(0, idsAndBodies.length / 2)
            .mapToObj(i -> Map.of("id", idsAndBodies[2 * i], "body", idsAndBodies[2 * i + 1]))
            .toList());
  }

  void given(List<Map<String, String>> articles) throws IOException {
    Files.write(input(), articles.stream().map(Json::of).toList());
  }

  void givenBodies(Map<String, String> byId) throws IOException {
    given(
        byId.entrySet().stream()
            .map(it -> Map.of("id", it.getKey(), "body", it.getValue()))
            .toList());
  }

  /** 80 articles: 16 have one body, 4 are edited reprints of another, and the rest differ. */
  void givenNewsWithReprints() throws IOException {
    List<Map<String, String>> articles = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      List<String> body = words(new Random(i % 5 == 0 ? -1 : i % 20 == 1 ? -2 : i), 40, 300);
      if (i % 20 == 1) {
        body.add(word(1000 + i));
      }
      articles.add(
          new TreeMap<>(
              Map.of(
                  "id",
                  "a" + i,
                  "language",
                  "en",
                  "published",
                  "2024-03-" + (28 - i % 17),
                  "body",
                  String.join(" ", body))));
    }
    given(articles);
  }

  JobRun run(String... options) throws IOException {
    return run(input(), options);
  }

  JobRun run(Path input, String... options) throws IOException {
    return JobRun.of(new Similarity(), input, Files.createTempDirectory(folder, "out"), options);
  }

  /** A word that no stemmer or stop list knows. */
  static String word(int number) {
    return "q" + number + "x";
  }

  static List<String> words(Random random, int count, int vocabulary) {
    return new ArrayList<>(
        random.doubles(count).mapToObj(it -> word((int) Math.pow(vocabulary, it))).toList());
  }

  static Map<String, Integer> clusters(JobRun run) throws IOException {
    return run.rows("duplicates").stream()
        .collect(
            Collectors.toMap(row -> row.get("id"), row -> Integer.valueOf(row.get("cluster"))));
  }
}
