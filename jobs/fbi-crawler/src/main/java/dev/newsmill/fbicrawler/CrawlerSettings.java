package dev.newsmill.fbicrawler;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.http.Hosts;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Settings;
import java.net.URI;
import java.util.List;

/**
 * What to collect, and where.
 *
 * @param overlapPages how many pages with nothing new end a walk that has reached an earlier one
 */
record CrawlerSettings(
    CollectorSettings collector,
    Source source,
    URI listing,
    ListingSelectors layout,
    DojFilter filter,
    int overlapPages) {
  enum Source {
    FBI,
    DOJ
  }

  private static final URI HOME = URI.create("https://www.fbi.gov/");
  static final String PRESS_RELEASES = "/news/press-releases";

  static CrawlerSettings read(Settings settings) {
    Source source = settings.choice("source", Source.class);
    if (source == Source.FBI) {
      settings.require(
          settings.texts("topic").isEmpty(),
          "topic",
          "Only the Justice Department's API has topics. Add --source doj, or name a topic's page with --listing.");
      settings.require(!settings.isOn("all-releases"), "all-releases", "Add --source doj.");
    } else {
      settings.require(
          settings.text("listing").isEmpty(),
          "listing",
          "--source doj reads an API, not a listing. Leave one of the two out.");
    }
    URI listing = listing(settings);
    Hosts hosts = Hosts.read(settings, List.of("fbi.gov", "justice.gov")).including(listing);
    settings.require(
        hosts.allows(listing),
        "listing",
        "--base-url allows no other host. Give the listing as a path, or add its host to allowed-hosts.");
    HttpSettings http =
        HttpSettings.read(settings, FbiCrawler.NAME, hosts, settings.pause("delay"));
    return new CrawlerSettings(
        CollectorSettings.read(settings, "fbi", http),
        source,
        listing,
        ListingSelectors.read(settings),
        DojFilter.read(settings),
        settings.number("overlap-pages", 1, Integer.MAX_VALUE));
  }

  private static URI listing(Settings settings) {
    String text = settings.text("listing").orElse(PRESS_RELEASES);
    return WebUrls.parse(text.startsWith("/") ? WebUrls.resolve(HOME, text) : text)
        .orElseThrow(
            () ->
                settings.invalid(
                    "listing",
                    "Give a URL that begins with https://, or a path on fbi.gov that begins with /."));
  }
}
