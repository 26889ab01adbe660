package dev.newsmill.ldatrends;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options of scripts that were written for the older tool of this kind. */
final class LegacyFlags {
  static final Map<String, List<String>> ALIASES =
      Map.of(
          "mode", List.of("-m"),
          "input", List.of("-p", "--inputPath"),
          "collection", List.of("-o", "--newsCollection"),
          "zookeeper", List.of("-z"),
          "topics", List.of("-t", "--topic"),
          "words", List.of("-w"),
          "articles", List.of("-a", "--article"));

  private static final String END_EXCLUDED = "end-date-excluded";

  static final List<Flag> DATES =
      List.of(
          new Flag("indexingStartDate", "DATE", "The first day to index, in place of --from."),
          new Flag("indexingEndDate", "DATE", "The last day to index, which is included."),
          new Flag("trendStartDate", "DATE", "The first day to analyse, in place of --from."),
          new Flag("trendEndDate", "DATE", "The last day to analyse, which is included."),
          new Flag(END_EXCLUDED, "", "Leave those two end dates out, as the older tool does."));

  private LegacyFlags() {}

  /** A script may give both pairs of dates, of which the mode picks one. */
  static DateRange dates(Settings settings, Mode mode) {
    String start = startKey(mode);
    String end = endKey(mode);
    requireOneOf(settings, start, "from");
    requireOneOf(settings, end, "until");
    DateRange shared = DateRange.read(settings);
    boolean endsWithATime = settings.text(end).orElse("").contains("T");
    boolean excluded = settings.isOn(END_EXCLUDED);
    Duration last =
        excluded ? Duration.ZERO : endsWithATime ? Duration.ofMillis(1) : Duration.ofDays(1);
    Instant from = settings.instant(start).orElse(shared.from());
    Instant until = settings.instant(end).map(it -> it.plus(last)).orElse(shared.until());
    settings.require(
        from.isBefore(until),
        settings.text(end).isPresent() ? end : start,
        excluded
            ? "With --end-date-excluded, the end must be after the start."
            : "The end must not be before the start.");
    return new DateRange(from, until);
  }

  /** A script that runs from one first of a month to another hardly means to include the last. */
  static Optional<String> endDateWarning(Settings settings, Mode mode) {
    Optional<Instant> start = settings.instant(startKey(mode)).or(() -> settings.instant("from"));
    return settings
        .instant(endKey(mode))
        .filter(
            end ->
                !settings.isGiven(END_EXCLUDED)
                    && opensAMonth(end)
                    && start.filter(LegacyFlags::opensAMonth).isPresent())
        .map(
            end ->
                "--%s %s is included, where the older tool leaves it out. To leave it out, add --%s; to keep it without this warning, add --set %<s=false."
                    .formatted(
                        endKey(mode), settings.text(endKey(mode)).orElseThrow(), END_EXCLUDED));
  }

  private static boolean opensAMonth(Instant time) {
    return time.atOffset(ZoneOffset.UTC).getDayOfMonth() == 1;
  }

  private static String startKey(Mode mode) {
    return mode == Mode.INDEX ? "indexingStartDate" : "trendStartDate";
  }

  private static String endKey(Mode mode) {
    return mode == Mode.INDEX ? "indexingEndDate" : "trendEndDate";
  }

  private static void requireOneOf(Settings settings, String older, String newer) {
    settings.require(
        settings.text(older).isEmpty() || settings.text(newer).isEmpty(),
        older,
        "Give either this or --" + newer + ".");
  }
}
