package dev.newsmill.nytcollector;

import dev.newsmill.UserError;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.http.Hosts;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import java.time.Duration;
import java.util.List;

/**
 * What to ask the Times for.
 *
 * @param queries one that is empty asks for everything within the desks and dates
 * @param lookBack how far a repeated search reaches behind the newest article that it had found
 */
record TimesSettings(
    CollectorSettings collector,
    Mode mode,
    List<String> queries,
    List<String> desks,
    boolean bodies,
    Duration apiDelay,
    int callsPerDay,
    Duration lookBack) {
  /** Where the articles come from. */
  enum Mode {
    SEARCH,
    ARCHIVE,
    STORED
  }

  private static final int MAX_TEXT_LENGTH = 1000;

  static TimesSettings read(Settings settings) {
    List<String> queries = texts(settings, "query");
    List<String> desks = texts(settings, "desk");
    boolean oneDelay = settings.text("delay").isPresent();
    HttpSettings http =
        HttpSettings.read(
            settings,
            NytCollector.NAME,
            Hosts.read(settings, List.of("nytimes.com", "nyti.ms")),
            settings.pause(oneDelay ? "delay" : "page-delay"));
    CollectorSettings collector = CollectorSettings.read(settings, DocParser.SOURCE, http);
    return new TimesSettings(
        collector,
        mode(settings, !queries.isEmpty(), !desks.isEmpty(), collector.dates()),
        queries.isEmpty() ? List.of("") : queries,
        desks,
        settings.isOn("bodies"),
        settings.pause(oneDelay ? "delay" : "api-delay"),
        settings.number("calls-per-day", 1, 1_000_000),
        settings.pause("look-back"));
  }

  private static Mode mode(Settings settings, boolean queries, boolean desks, DateRange dates) {
    if (settings.isOn("archive")) {
      settings.require(
          !queries, "query", "The Archive API cannot search. Leave out --query or --archive.");
      if (settings.text("from").isEmpty()) {
        throw new UserError("--archive needs a first month. Add --from, as in --from 2020-08-01.");
      }
      return Mode.ARCHIVE;
    }
    if (queries || desks) {
      return Mode.SEARCH;
    }
    if (settings.isOn("bodies")) {
      return Mode.STORED;
    }
    if (dates.equals(DateRange.ALL)) {
      throw new UserError(
          "Nothing was asked for. Add --query TEXT, --desk NAME, --archive or --bodies.");
    }
    return Mode.SEARCH;
  }

  private static List<String> texts(Settings settings, String key) {
    List<String> texts = settings.texts(key).stream().map(String::strip).distinct().toList();
    settings.require(
        !texts.contains(""),
        key,
        "One is empty. If it came from a variable, check that it is set.");
    settings.require(
        texts.stream().allMatch(text -> text.length() <= MAX_TEXT_LENGTH),
        key,
        "Keep each within " + MAX_TEXT_LENGTH + " characters.");
    return texts;
  }
}
