package dev.newsmill.feedcollector;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.feedcollector.page.Paywalls;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.feedcollector.sources.Source;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Hosts;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * What to follow, and how patiently.
 *
 * @param named those of --site and --feed
 * @param file that of --sources; empty if there is none
 */
record FeedSettings(
    CollectorSettings collector,
    List<Source> named,
    String file,
    boolean fetchesPages,
    Paywalls paywalls,
    List<String> feedPaths,
    int outletsAtOnce,
    Duration outletTime,
    double maxFailedShare,
    Duration quietAfter,
    Duration rediscoverAfter,
    Duration keepFailures) {

  static FeedSettings read(Settings settings) {
    List<Source> named = new ArrayList<>();
    urls(settings, "site").forEach(site -> named.add(new Source(site, null)));
    urls(settings, "feed").forEach(feed -> named.add(new Source(feed, feed)));
    settings.require(
        settings.texts("feed-paths").stream().allMatch(path -> path.matches("/(?!/).*")),
        "feed-paths",
        "Give paths that begin with one slash, as in /rss.xml.");
    HttpSettings http =
        HttpSettings.read(
            settings, FeedCollector.NAME, Hosts.read(settings), settings.pause("delay"));
    return new FeedSettings(
        CollectorSettings.read(settings, FeedCollector.NAME, http),
        named,
        settings.text("sources").orElse(""),
        !settings.isOn("no-pages"),
        new Paywalls(BlockPages.read(settings, "paywall")),
        settings.texts("feed-paths"),
        settings.number("max-outlets-at-once", 1, 2000),
        settings.duration("max-outlet-time"),
        settings.share("max-failed-share"),
        settings.duration("quiet-after"),
        settings.duration("rediscover-after"),
        settings.duration("keep-failures"));
  }

  boolean hasSources() {
    return !named.isEmpty() || !file.isEmpty();
  }

  /** Whether --from asks for more than feeds hold. */
  boolean walksSitemaps() {
    return !collector.dates().from().equals(DateRange.ALL.from());
  }

  private static List<URI> urls(Settings settings, String key) {
    return settings.texts(key).stream()
        .map(
            text ->
                Links.ofTyped(text)
                    .orElseThrow(
                        () ->
                            settings.invalid(
                                key,
                                "Give a web address with no user or password, as in https://example.org. A file goes with --sources.")))
        .toList();
  }
}
