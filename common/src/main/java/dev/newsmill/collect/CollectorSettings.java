package dev.newsmill.collect;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.Scraper;
import dev.newsmill.collect.store.StoreSettings;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The settings that all collectors have.
 *
 * @param maxArticles {@link #NO_LIMIT} if none was set
 * @param replyBytes the limit for a listing or an API's reply
 * @param rules changes with the settings that decide whether a page can be read
 */
public record CollectorSettings(
    Scraper scraper,
    StoreSettings store,
    DateRange dates,
    int maxArticles,
    long replyBytes,
    int batchSize,
    Duration batchTime,
    String rules) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  public static final Flag BASE_URL =
      new Flag(
          "base-url",
          "URL",
          "A mirror or test server that stands in for the service, and is then the only host that pages come from.");

  public static CollectorSettings read(Settings settings, String source, HttpSettings http) {
    Map<String, Object> rules = settings.jobValues();
    rules
        .keySet()
        .removeIf(key -> !key.matches("(?:page|paywall)\\..*|max-page-size|allowed-hosts"));
    return new CollectorSettings(
        new Scraper(
            source, http, Layout.read(settings), settings.size("max-page-size", "1KiB", "15MiB")),
        StoreSettings.read(settings),
        DateRange.read(settings),
        settings.text("max-articles").isPresent()
            ? settings.number("max-articles", 1, NO_LIMIT)
            : NO_LIMIT,
        settings.size("max-reply-size", "1KiB", "1GiB"),
        settings.number("batch-size", 1, 10_000),
        settings.duration("batch-time"),
        Digests.id(rules.toString()));
  }

  public HttpSettings http() {
    return scraper.http();
  }

  /** A key for a search or a listing, which differs whenever its result may. */
  public String nameFor(Object... question) {
    return Digests.id(
        Json.of(
            List.of(
                question,
                http().hosts().standIn(),
                dates.from().toString(),
                dates.until().toString(),
                maxArticles)));
  }
}
