package dev.newsmill.ldatrends;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The options of scripts that were written for the older tool of this kind. */
final class OlderFlags {
  static final Map<String, List<String>> ALIASES =
      Map.of(
          "mode", List.of("-m"),
          "input", List.of("-p", "--inputPath"),
          "collection", List.of("-o", "--newsCollection"),
          "zookeeper", List.of("-z"),
          "topics", List.of("-t", "--topic"),
          "words", List.of("-w"),
          "articles", List.of("-a", "--article"));

  static final List<Flag> DATES =
      List.of(
          new Flag("indexingStartDate", "DATE", "The first day to index, in place of --from."),
          new Flag("indexingEndDate", "DATE", "The last day to index, which is included."),
          new Flag("trendStartDate", "DATE", "The first day to analyse, in place of --from."),
          new Flag("trendEndDate", "DATE", "The last day to analyse, which is included."));

  private OlderFlags() {}

  /** A script may give both pairs of dates, of which the mode picks one. */
  static DateRange dates(Settings settings, Mode mode) {
    String start = mode == Mode.INDEX ? "indexingStartDate" : "trendStartDate";
    String end = mode == Mode.INDEX ? "indexingEndDate" : "trendEndDate";
    requireOneOf(settings, start, "from");
    requireOneOf(settings, end, "until");
    DateRange shared = DateRange.read(settings);
    boolean endsWithATime = settings.text(end).orElse("").contains("T");
    Duration last = endsWithATime ? Duration.ofMillis(1) : Duration.ofDays(1);
    Instant from = settings.instant(start).orElse(shared.from());
    Instant until = settings.instant(end).map(it -> it.plus(last)).orElse(shared.until());
    settings.require(
        from.isBefore(until),
        settings.text(end).isPresent() ? end : start,
        "The end must not be before the start.");
    return new DateRange(from, until);
  }

  private static void requireOneOf(Settings settings, String older, String newer) {
    settings.require(
        settings.text(older).isEmpty() || settings.text(newer).isEmpty(),
        older,
        "Give either this or --" + newer + ".");
  }
}
