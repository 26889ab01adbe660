package dev.newsmill.nytcollector;

import dev.newsmill.report.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The desks to keep; all, if none is named. A name matches as words within a desk's name, since
 * today's "Business" was "Business/Financial Desk" in 2000.
 */
record DeskFilter(List<String> names) {
  private static final int MAX_LISTED = 20;

  /** Older names that do not hold today's as a word. */
  private static final Map<String, List<String>> OLDER_NAMES =
      Map.of(
          "arts leisure", List.of("Arts and Leisure"),
          "bookreview", List.of("Book Review"),
          "business", List.of("Financial Desk"),
          "culture", List.of("Cultural"),
          "metro", List.of("Metropolitan"),
          "obits", List.of("Obituary", "Obituaries"),
          "oped", List.of("Op-Ed"),
          "realestate", List.of("Real Estate"),
          "styles", List.of("Style Desk"),
          "sundaybusiness", List.of("Sunday Business", "Money and Business"));

  boolean keeps(String desk) {
    return names.isEmpty() || names.stream().anyMatch(name -> matches(name, desk));
  }

  static boolean matches(String name, String desk) {
    String padded = " " + words(desk) + " ";
    return !desk.isEmpty()
        && phrases(name).anyMatch(phrase -> padded.contains(" " + words(phrase) + " "));
  }

  /** The same rule as a filter of Article Search, whose field {@code desk} matches whole names. */
  String filter() {
    return names.stream()
        .flatMap(DeskFilter::phrases)
        .map(phrase -> '"' + phrase.replaceAll("[\"\\\\]", "\\\\$0") + '"')
        .collect(Collectors.joining(", ", "desk.contains:(", ")"));
  }

  /** Lists desks with their numbers of articles, the largest first. */
  static String describe(Map<String, Long> counted) {
    return counted.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MAX_LISTED)
            .map(
                desk ->
                    "%s (%s)"
                        .formatted(
                            desk.getKey().isEmpty() ? "no desk" : desk.getKey(),
                            Numbers.count(desk.getValue())))
            .collect(Collectors.joining("; "))
        + (counted.size() > MAX_LISTED ? "; and " + (counted.size() - MAX_LISTED) + " more" : "");
  }

  private static Stream<String> phrases(String name) {
    String bare = name.replaceFirst("(?i) desk$", "");
    return Stream.concat(
        Stream.of(bare), OLDER_NAMES.getOrDefault(words(bare), List.of()).stream());
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }
}
