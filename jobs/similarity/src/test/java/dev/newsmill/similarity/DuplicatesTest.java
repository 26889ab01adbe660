package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatesTest extends SimilarityCase {
  private static final String NOTICE =
      "%s said its board declared a quarterly dividend of %s cts, payable April %s to documentFrequencies of record.";

  @ParameterizedTest
  @CsvSource({"1, 0.8, 4096", "2, 0.5, 100", "3, 1, 100"})
  void areThoseOfBruteForce(int seed, double threshold, int blockSize) throws IOException {
    Random random = new Random(seed);
    Map<String, String> bodies = new HashMap<>();
    List<List<String>> texts = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      List<String> text =
          i < 100
              ? words(random, 1 + random.nextInt(120), 5000)
              : new ArrayList<>(texts.get(random.nextInt(i)));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        text.set(random.nextInt(text.size()), Integer.toString(random.nextInt(100)));
      }
      texts.add(text);
      bodies.put("a" + i, String.join(" ", text));
    }
    givenBodies(bodies);

    JobRun run = run("--duplicate-threshold", "" + threshold, "--set", "block-size=" + blockSize);

    assertThat(BruteForce.recall(run, BruteForce.copies(bodies, threshold)))
        .isGreaterThanOrEqualTo(0.99);
  }

  @Test
  void goByTheBodyWithItsNumbersAndStartWithTheEarliest() throws IOException {
    String notice = NOTICE.formatted("Acme", 12, 3);
    given(
        List.of(
            Map.of("id", "a", "title", "Undated", "body", notice),
            Map.of(
                "id",
                "b",
                "title",
                "Later",
                "body",
                notice.toUpperCase(Locale.ROOT),
                "published",
                "2026-03-05"),
            Map.of(
                "id",
                "c",
                "title",
                "First",
                "body",
                notice.replace(" ", "\n  "),
                "published",
                "2026-03-02"),
            Map.of("id", "d", "title", "First", "body", NOTICE.formatted("Acme", 15, 9)),
            Map.of("id", "e", "title", "First", "body", "Rates held"),
            Map.of("id", "f", "title", "First", "body", "Rates cut"),
            Map.of("id", "g", "title", "Other", "body", "Rates held."),
            Map.of("id", "h", "title", "No body"),
            Map.of("id", "i", "title", "No body")));

    JobRun run = run();

    assertThat(run.column("duplicates", "cluster", "id", "title", "published", "original"))
        .containsExactly(
            "1 c First 2026-03-02T00:00:00Z true",
            "1 b Later 2026-03-05T00:00:00Z false",
            "1 a Undated  false",
            "2 e First  true",
            "2 g Other  false");
    assertThat(run.count("copies")).isEqualTo(3);
    assertThat(run.screen().err()).contains("none can be found among the 2 articles without one");
  }

  @Test
  void reprintsThatAreCloseOnlyToTheirOriginalAllJoinIt() throws IOException {
    Random random = new Random(4);
    String story = String.join(" ", words(random, 104, 100_000));
    Map<String, String> bodies = new HashMap<>(Map.of("a777-original", story));
    for (int i = 0; i < 2000; i++) {
      bodies.put(
          "a" + i, story + " " + StringUtils.join(random.ints(16, 0, 1_000_000).toArray(), ' '));
    }
    givenBodies(bodies);

    JobRun run = run("--top", "1", "--set", "block-size=600");

    assertThat(run.count("copies")).isEqualTo(2000);
    assertThat(run.column("duplicates", "matched_id"))
        .filteredOn("a777-original"::equals)
        .hasSize(2000);
  }
}
