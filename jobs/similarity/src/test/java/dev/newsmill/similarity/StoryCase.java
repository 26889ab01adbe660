package dev.newsmill.similarity;

import dev.newsmill.testing.RunOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Invented events, each with words of its own, and articles on them. */
abstract class StoryCase extends SimilarityCase {
  static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 1);

  /** It has 12 of the event's 16 words, and 6 of its own. */
  static Map<String, String> article(String id, int event, int day) {
    Random random = new Random(id.hashCode() * 7919L);
    List<String> words =
        new ArrayList<>(IntStream.range(0, 16).mapToObj(it -> word(100 * event + it)).toList());
    Collections.shuffle(words, random);
    words.subList(12, 16).clear();
    random.ints(6, 10_000_000, 20_000_000).mapToObj(SimilarityCase::word).forEach(words::add);
    return new TreeMap<>(
        Map.of(
            "id",
            id,
            "language",
            "en",
            "published",
            FIRST_DAY.plusDays(day).toString(),
            "body",
            String.join(" ", words)));
  }

  static Map<String, String> with(Map<String, String> article, String... fieldsAndValues) {
    Map<String, String> changed = new TreeMap<>(article);
    for (int at = 0; at < fieldsAndValues.length; at += 2) {
      changed.put(fieldsAndValues[at], fieldsAndValues[at + 1]);
    }
    return changed;
  }

  static Map<String, String> stories(RunOutput run) throws IOException {
    return run.rows("article_stories").stream()
        .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("story")));
  }

  /** The ids of each story, sorted and with spaces between them. */
  static List<String> groups(Map<String, ?> storyOfArticle) {
    return new TreeMap<>(storyOfArticle)
        .keySet().stream()
            .collect(Collectors.groupingBy(storyOfArticle::get, Collectors.joining(" ")))
            .values()
            .stream()
            .sorted()
            .toList();
  }

  static List<String> groups(RunOutput run) throws IOException {
    return groups(stories(run));
  }
}
