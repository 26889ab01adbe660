package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborsTest extends SimilarityCase {
  @ParameterizedTest
  @CsvSource({"1, 3, 4096", "2, 1, 40", "3, 10, 17", "4, 500, 30"})
  void equalBruteForceInBlocksOfAnySize(int seed, int top, int blockSize) throws IOException {
    Random random = new Random(seed);
    Map<String, List<String>> terms = new HashMap<>();
    for (int i = 0; i < 120; i++) {
      // Every third has one of two texts and perhaps a word of its own, so that many tie.
      List<String> text =
          words(
              i % 3 == 0 ? new Random(i % 2) : random,
              i % 3 == 0 ? 6 : 1 + random.nextInt(30),
              200);
      if (random.nextInt(4) == 0) {
        text.add(word(1000 + i));
      }
      terms.put(Integer.toString(random.nextInt(1_000_000)), text);
    }
    givenTerms(terms);

    JobRun run = run("--top", "" + top, "--set", "block-size=" + blockSize);

    assertThat(BruteForce.neighbors(run)).isEqualTo(BruteForce.neighbors(terms, top));
  }

  @Test
  void nameTheSharedWordsThatWeighMostAndMarkCopies() throws IOException {
    given(
        "a", "The harbour strike: dockers, dockers and ferries",
        "b", "A docker left the ferry in the harbour",
        "c", "Harbour dues",
        "d", "Harbour dues");

    JobRun run = run("--min-score", "0.2");

    assertThat(run.column("neighbors", "id", "neighbor_id", "shared_words", "duplicate"))
        .containsExactly(
            "a b [\"dockers\",\"ferries\",\"harbour\"] false",
            "b a [\"dockers\",\"ferries\",\"harbour\"] false",
            "c d [\"dues\",\"harbour\"] true",
            "d c [\"dues\",\"harbour\"] true");
    assertThat(run.screen().out())
        .contains("The search was exact.")
        .containsPattern("0.458 +a .*\n +b\n")
        .doesNotContainPattern("\n +d\n");
  }

  @Test
  void theClosestPairsTakeInThoseThatAreNobodysNearest() throws IOException {
    given(
        "a", "harbour dues rise ferry fares",
        "b", "harbour dues rise ferry timetable",
        "c", "harbour dues rise fares tunnel",
        "d", "orchard frost apples pears plums cherries",
        "e", "orchard wasps ladders baskets cider presses");

    assertThat(run().screen().out())
        .containsPattern("0.557 +a .*\n +b\n0.557 +a .*\n +c\n0.246 +b .*\n +c\n");
  }

  @Test
  void tooManyNeighboursAreRefusedBeforeTheWork() throws IOException {
    given(IntStream.range(0, 2600).mapToObj(i -> Map.of("body", word(i))).toList());

    assertThatThrownBy(() -> run("--top", "3000", "--cache", folder + "/cache"))
        .hasMessageContaining("Use --top 2500 or less");
    assertThat(folder.resolve("cache")).isEmptyDirectory();
  }

  @Test
  void aCorpusOfOneHasNone() throws IOException {
    given("a", "Harbour dues");

    JobRun run =
        run("--top", "1000000", "--like", "a", "--query", "harbour", "--method", "approximate");

    assertThat(run.rows("neighbors")).isEmpty();
    assertThat(run.count("no_neighbors")).isEqualTo(1);
    assertThat(run.screen().out())
        .contains("It has no neighbours", "there is no pair to compare", "Copies:     none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "approximate"})
  void articlesOfStopWordsHaveNoneButCanBeCopies(String method) throws IOException {
    given(
        "a",
        "It is what it is",
        "b",
        "it is what it is!",
        "c",
        "",
        "d",
        "* * *",
        "e",
        "* * *",
        "f",
        "?");

    JobRun run = run("--method", method);

    assertThat(run.rows("neighbors")).isEmpty();
    assertThat(run.count("no_usable_words")).isEqualTo(5);
    assertThat(run.column("duplicates", "cluster", "id"))
        .containsExactly("1 a", "1 b", "2 d", "2 e");
    assertThat(run.screen().err()).contains("No usable word, and so no neighbours, in 5 articles.");
  }

  @Test
  void autoTurnsApproximateAboveItsSizeAndSaysSo() throws IOException {
    Random random = new Random(5);
    Map<String, List<String>> terms = new HashMap<>();
    IntStream.range(0, 1500).forEach(i -> terms.put("a" + i, words(random, 40, 3000)));
    givenTerms(terms);

    JobRun run =
        run(
            "--set",
            "max-exact-articles=1499",
            "--set",
            "block-size=400",
            "--set",
            "candidates=30");

    Set<String> truth = withoutRanks(BruteForce.neighbors(terms, 10));
    Set<String> found = withoutRanks(BruteForce.neighbors(run));
    assertThat(found).hasSize(15_000);
    assertThat(found.stream().filter(truth::contains).count()).isGreaterThan(14_000);
    assertThat(run.count("searched_approximately")).isEqualTo(1500);
    assertThat(run.screen().out()).contains("approximate, as there are more than 1,499 articles");
  }

  @Test
  void autoTurnsApproximateForAFloodOfEditedReprintsButNotOfEqualOnes() throws IOException {
    Map<String, List<String>> equal = new HashMap<>();
    Map<String, List<String>> edited = new HashMap<>();
    for (int i = 0; i < 400; i++) {
      equal.put("a" + i, words(new Random(1), 100, 3000));
      edited.put("a" + i, words(new Random(1), 100, 3000));
      edited.get("a" + i).add(word(5000 + i / 2));
    }
    givenTerms(equal);
    JobRun exact = run("--set", "max-exact-articles=300");
    givenTerms(edited);
    JobRun approximate = run("--set", "max-exact-articles=1000");

    assertThat(exact.count("searched_approximately")).isZero();
    assertThat(BruteForce.neighbors(exact)).isEqualTo(BruteForce.neighbors(equal, 10));
    assertThat(approximate.screen().out())
        .contains("approximate, as one story has 400 edited reprints");
    assertThat(approximate.count("neighbors")).isEqualTo(4000);
  }

  @Test
  void tooManyArticlesForTheDriverAreRefused() throws IOException {
    given("a", "Harbour dues", "b", "Ferry fares");

    assertThatThrownBy(() -> run("--set", "max-driver-articles=1"))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("There are 2 articles, and max-driver-articles is 1. Raise it");
  }

  private static Set<String> withoutRanks(List<String> rows) {
    return rows.stream().map(row -> row.replaceFirst(" \\d+", "")).collect(Collectors.toSet());
  }

  private void givenTerms(Map<String, List<String>> terms) throws IOException {
    givenBodies(
        terms.keySet().stream()
            .collect(Collectors.toMap(id -> id, id -> String.join(" ", terms.get(id)))));
  }
}
