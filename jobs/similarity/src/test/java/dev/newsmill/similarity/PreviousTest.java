package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviousTest extends StoryCase {
  private JobRun day(String name, List<Map<String, String>> articles, String... options)
      throws IOException {
    given(articles);
    return JobRun.of(
        new Similarity(), input(), folder.resolve(name), ArrayUtils.add(options, "--stories"));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static List<String> storedIds(Path output) throws IOException {
    List<String> ids = new ArrayList<>();
    for (File part :
        output.resolve("story_state").toFile().listFiles(it -> it.getName().endsWith(".gz"))) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(part.toPath()))) {
        Json.MAPPER
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(in)
            .forEachRemaining(row -> ids.add(row.get("id").asText()));
      }
    }
    return ids;
  }

  @ParameterizedTest
  @ValueSource(strings = {"32MiB", "0"})
  void storiesGoOnWithTheirIdsAndCountAnArticleOnce(String driverText) throws IOException {
    Map<String, String> copied = article("b1", 2, 0);
    JobRun first =
        day(
            "first",
            List.of(
                with(article("a1", 1, 0), "source", "Post"),
                article("a2", 1, 0),
                copied,
                article("c1", 3, 0)));
    List<Map<String, String>> next =
        List.of(
            article("a2", 1, 0),
            with(article("a3", 1, 1), "source", "Courier"),
            with(copied, "id", "b2", "published", "2026-03-20"),
            article("d1", 4, 1));
    String[] options = {"--previous", path("first"), "--set", "max-driver-text=" + driverText};

    JobRun second = day("second", next, options);

    Map<String, String> before = stories(first);
    assertThat(stories(second))
        .containsOnlyKeys("a2", "a3", "b2", "d1")
        .containsAllEntriesOf(
            Map.of("a2", before.get("a1"), "a3", before.get("a1"), "b2", before.get("b1")));
    assertThat(before.values()).doesNotContain(stories(second).get("d1"));
    assertThat(second.column("stories", "articles", "first_id"))
        .containsExactly("3 a1", "2 b1", "1 d1");
    assertThat(second.rows("stories").get(0).get("sources")).containsSubsequence("Post", "Courier");
    assertThat(second.count("stories_continued")).isEqualTo(2);
    assertThat(second.column("neighbors", "neighbor_id")).containsOnly("a2", "a3");
    assertThat(storedIds(second.output()))
        .containsExactlyInAnyOrder("a1", "a2", "a3", "b1", "b2", "c1", "d1");
  }

  @Test
  void aRerunGivesTheSameAlsoOnItsOwnOutput() throws IOException {
    day("first", List.of(article("a1", 1, 0), article("b1", 2, 0), article("c1", 3, 0)));
    List<Map<String, String>> next = List.of(article("a2", 1, 1), article("d1", 4, 1));
    List<Map<String, String>> once =
        day("second", next, "--previous", path("first")).rows("stories");

    assertThat(day("second", next, "--previous", path("first")).rows("stories")).isEqualTo(once);
    assertThat(day("second", next, "--previous", path("second")).rows("stories"))
        .hasSize(2)
        .isEqualTo(once);
  }

  @Test
  void twoEarlierStoriesNeverBecomeOne() throws IOException {
    JobRun first =
        day(
            "first",
            List.of(article("a1", 1, 0), article("a2", 1, 0), article("b", 2, 0)),
            "--story-threshold",
            "1");

    JobRun second =
        day(
            "second",
            List.of(article("a1", 1, 0), article("a2", 1, 0), article("a3", 1, 0)),
            "--previous",
            path("first"));

    assertThat(stories(second))
        .containsEntry("a1", stories(first).get("a1"))
        .containsEntry("a2", stories(first).get("a2"));
    assertThat(second.count("stories")).isEqualTo(2);
  }

  @Test
  void storiesAtRestAreDroppedUnlessAnArticleIsOfTheirTime() throws IOException {
    List<Map<String, String>> history =
        new ArrayList<>(
            List.of(article("old", 1, 0), article("older", 2, -100), article("typo", 3, 30_000)));
    IntStream.range(0, 2000).mapToObj(it -> article("n" + it, 10 + it, 100)).forEach(history::add);
    JobRun first = day("first", history, "--top", "1");

    JobRun second =
        day(
            "second",
            List.of(article("x", 10, 101), article("y", 11, 101), article("found", 2, -99)),
            "--previous",
            path("first"));
    JobRun third = day("third", List.of(article("old", 1, 0)), "--previous", path("second"));

    assertThat(stories(second))
        .containsEntry("x", stories(first).get("n0"))
        .containsEntry("found", stories(first).get("older"));
    assertThat(storedIds(second.output())).contains("older", "typo", "n1999").doesNotContain("old");
    assertThat(third.screen().err())
        .contains("no longer has the stories that ended before 2026-05-20");
  }

  @Test
  void idsThatNameOtherArticlesEachDayAreRefused() throws IOException {
    day("first", List.of(article("1", 1, 0), article("2", 2, 0)));

    assertThatThrownBy(
            () ->
                day(
                    "second",
                    List.of(article("1", 3, 1), article("2", 4, 1)),
                    "--previous",
                    path("first")))
        .hasMessageContainingAll("The ids of 2 articles", "--column id=url");
  }

  @Test
  void aFewLiveBlogsAreTakenForEdits() throws IOException {
    IntFunction<List<Map<String, String>>> news =
        day ->
            IntStream.range(0, 6)
                .mapToObj(it -> article(it < 2 ? "live" + it : day + "-" + it, 10 * day + it, day))
                .toList();
    JobRun first = day("first", news.apply(0));

    JobRun second = day("second", news.apply(1), "--previous", path("first"));

    assertThat(second.screen().err()).contains("The ids of 2 articles", "taken for edits");
    assertThat(stories(second)).containsEntry("live0", stories(first).get("live0"));
  }

  @Test
  void aMissingDayFailsUnlessAnEarlierOneMayStandIn() throws IOException {
    String[] lenient = {"--previous", path("2026-03-02"), "--set", "missing-previous=earlier"};
    JobRun first = day("2026-03-01", List.of(article("a1", 1, 0), article("b1", 2, 0)), lenient);
    day("2026-03-09", List.of(article("a9", 1, 8)));
    List<Map<String, String>> next = List.of(article("a3", 1, 2));

    JobRun third = day("2026-03-03", next, lenient);

    assertThat(
            run("--previous", path("latest"), "--set", "missing-previous=earlier")
                .count("stories_continued"))
        .isZero();
    assertThat(first.screen().err()).contains("all stories of this run are new");
    assertThat(third.screen().err()).contains("goes on from those of 2026-03-01");
    assertThat(stories(third).get("a3")).isEqualTo(stories(first).get("a1"));
    assertThatThrownBy(() -> run("--previous", path("2026-03-02")))
        .hasMessageContaining("it does not exist");
    assertThatThrownBy(() -> run("--previous", run().output().toString()))
        .hasMessageContaining("it has no stories");
  }

  @Test
  void aDamagedOrLaterStateIsRefused() throws IOException {
    Path state = day("first", List.of(article("a1", 1, 0))).output().resolve("story_state");
    Path part = state.resolve("part-00000.jsonl.gz");
    Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 40));
    assertThatThrownBy(() -> run("--previous", path("first")))
        .hasMessageContaining("part-00000.jsonl.gz is damaged");

    Files.writeString(state.resolve("state.json"), "{\"format\": 2}");
    assertThatThrownBy(() -> run("--previous", path("first")))
        .hasMessageContaining("format 2, from a later newsmill");
  }

  @Test
  void format1Opens() throws IOException {
    Path state = Files.createDirectories(folder.resolve("first/story_state"));
    Files.writeString(
        state.resolve("state.json"),
        """
        {"format":1,"files":["part-00000.jsonl.gz"],"articles_by_last_day":{"20513":1},\
        "characters":40,"complete_from":-2147483648,"model":""}\
        """);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(state.resolve("part-00000.jsonl.gz")))) {
      out.write(
          """
          {"story":"s00000000000abcd","first":20513,"last":20513,"id":"a1","source":"Post","url":null,\
          "title":"Floods","published":"2026-03-01T00:00:00Z","section":null,"summary":null,\
          "body":"Floods close Marrowby harbour","language":"en"}
          """
              .getBytes(StandardCharsets.UTF_8));
    }

    JobRun run =
        day(
            "second",
            List.of(
                Map.of("id", "a2", "published", "2026-03-02", "body", "Marrowby harbour floods")),
            "--previous",
            path("first"));

    assertThat(run.column("stories", "story", "title", "articles"))
        .containsExactly("s00000000000abcd Floods 2");
  }
}
