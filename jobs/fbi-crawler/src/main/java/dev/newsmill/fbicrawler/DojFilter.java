package dev.newsmill.fbicrawler;

import dev.newsmill.Json;
import dev.newsmill.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which of the Justice Department's releases to keep. Its API ignores such filters.
 *
 * @param mentions a release must match one, unless there are none
 */
record DojFilter(List<String> topics, List<Pattern> mentions) {
  static DojFilter read(Settings settings) {
    List<String> topics = settings.texts("topic");
    settings.require(
        topics.stream().noneMatch(topic -> fold(topic).isEmpty()),
        "topic",
        "Name a topic, such as \"Public Corruption\".");
    return new DojFilter(
        topics, settings.isOn("all-releases") ? List.of() : settings.patterns("mentions"));
  }

  /** So that public-corruption finds Public Corruption. */
  static String fold(String topic) {
    return topic.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }

  String describe() {
    return Json.of(
        List.of(
            topics.stream().map(DojFilter::fold).sorted().toList(),
            mentions.stream().map(Pattern::pattern).toList()));
  }

  boolean keepsTopics(List<String> names) {
    return topics.isEmpty()
        || names.stream()
            .anyMatch(name -> topics.stream().map(DojFilter::fold).anyMatch(fold(name)::equals));
  }

  boolean keepsText(Stream<String> texts) {
    return mentions.isEmpty()
        || texts.anyMatch(
            text -> mentions.stream().anyMatch(mention -> mention.matcher(text).find()));
  }
}
