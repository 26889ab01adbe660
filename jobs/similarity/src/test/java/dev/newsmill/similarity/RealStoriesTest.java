package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

@LongTest
class RealStoriesTest extends StoryCase {
  private static List<Map<String, String>> read(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Needs.data("stories/" + name + ".jsonl.gz")))) {
      return Json.MAPPER.readerForMapOf(String.class).<Map<String, String>>readValues(in).readAll();
    }
  }

  private JobRun runUnlabelled(List<Map<String, String>> articles, String... options)
      throws IOException {
    given(
        articles.stream()
            .<Map<String, String>>map(
                article -> {
                  Map<String, String> kept = new TreeMap<>(article);
                  kept.keySet().removeAll(List.of("story", "language"));
                  return kept;
                })
            .toList());
    return run(options);
  }

  private static double bCubed(List<Map<String, String>> articles, Map<String, String> found) {
    double precision = 0;
    double recall = 0;
    for (Map<String, String> one : articles) {
      Predicate<Map<String, String>> isFound =
          it -> found.get(it.get("id")).equals(found.get(one.get("id")));
      Predicate<Map<String, String>> isTrue = it -> it.get("story").equals(one.get("story"));
      double both = (double) articles.stream().filter(isFound.and(isTrue)).count();
      precision += both / (double) articles.stream().filter(isFound).count() / articles.size();
      recall += both / (double) articles.stream().filter(isTrue).count() / articles.size();
    }
    return 2 * precision * recall / (precision + recall);
  }

  @Test
  void lookAlikeEventsAreToldApart() throws IOException {
    List<Map<String, String>> articles = read("ecbplus");

    assertThat(bCubed(articles, stories(runUnlabelled(articles, "--stories"))))
        .isCloseTo(0.88, within(0.01));
  }

  @Test
  void allSidesIsAboutAsGoodADayAtATime() throws IOException {
    List<Map<String, String>> articles = read("allsides");
    Map<String, String> byDay = new HashMap<>();
    String[] options = {"--stories"};
    for (List<Map<String, String>> day :
        new TreeMap<>(articles.stream().collect(Collectors.groupingBy(it -> it.get("published"))))
            .values()) {
      JobRun run = runUnlabelled(day, options);
      byDay.putAll(stories(run));
      options = new String[] {"--previous", run.output().toString()};
    }

    assertThat(bCubed(articles, stories(runUnlabelled(articles, "--stories"))))
        .isCloseTo(0.866, within(0.01));
    assertThat(bCubed(articles, byDay)).isCloseTo(0.862, within(0.01));
    assertThat(stories(runUnlabelled(articles, options))).isEqualTo(byDay);
  }

  @Test
  void aTranslationsNearestEnglishArticleIsItsOriginal() throws IOException {
    List<Map<String, String>> articles = read("ntrex");
    Map<String, String> labels =
        articles.stream().collect(Collectors.toMap(it -> it.get("id"), it -> it.get("story")));
    Map<String, String> nearest = new HashMap<>();
    runUnlabelled(articles, "--top", "439").rows("neighbors").stream()
        .filter(row -> !row.get("id").startsWith("en") && row.get("neighbor_id").startsWith("en"))
        .forEach(row -> nearest.putIfAbsent(row.get("id"), row.get("neighbor_id")));

    long right =
        nearest.keySet().stream()
            .filter(id -> labels.get(id).equals(labels.get(nearest.get(id))))
            .count();

    assertThat((double) right / (7 * 55)).isCloseTo(0.956, within(0.01));
  }
}
