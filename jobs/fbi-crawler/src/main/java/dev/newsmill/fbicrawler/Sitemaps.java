package dev.newsmill.fbicrawler;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.UserError;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.html.FeedXml;
import dev.newsmill.http.WebUrls;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The entries of a sitemap and of all those below it, newest first. */
record Sitemaps(
    Loader loader, List<Pattern> releases, DateRange wanted, Consumer<String> warnings) {
  static final int MOST_URLS = 1_000_000;

  private static final int MOST_SITEMAPS = 5000;

  /** Some sites list further sitemaps as if they were pages. */
  private static final Pattern SITEMAP_URL =
      Pattern.compile("(?i)sitemap[^?#]{0,200}\\.xml(\\.gz)?(\\?|$)");

  interface Loader {
    /** Empty if it cannot be read, which the loader reports. */
    Optional<Document> load(URI url) throws IOException;
  }

  /** A page was published no later than it was {@code modified}; that is all the date says. */
  private record Item(Lead lead, @Nullable Instant modified, boolean isSitemap) {
    Instant latest() {
      return requireNonNullElse(lead.published(), requireNonNullElse(modified, Instant.MAX));
    }
  }

  List<Entry> entries(Document top) throws IOException {
    List<Item> items = new ArrayList<>();
    Set<URI> known = new HashSet<>(Set.of(URI.create(top.location())));
    Deque<URI> waiting = new ArrayDeque<>();
    for (Optional<Document> next = Optional.of(top); ; next = loader.load(waiting.removeFirst())) {
      for (Item item : next.map(this::items).orElse(List.of())) {
        if (!item.isSitemap()) {
          items.add(item);
        } else if (!isTooOld(item)) {
          WebUrls.parse(item.lead().url())
              .ifPresentOrElse(
                  url -> {
                    if (known.add(url)) {
                      waiting.add(url);
                    }
                  },
                  () ->
                      warnings.accept(
                          "Left out a sitemap whose address is not one: "
                              + StringUtils.abbreviate(item.lead().url(), 200)));
        }
      }
      if (known.size() > MOST_SITEMAPS || items.size() > MOST_URLS) {
        throw new UserError(
            "%s leads to more than %s or %s. Name one of its parts with --listing."
                .formatted(
                    top.location(),
                    Numbers.count(MOST_SITEMAPS, "sitemap"),
                    Numbers.count(MOST_URLS, "page")));
      }
      if (waiting.isEmpty()) {
        break;
      }
    }
    // A sitemap in which no URL looks like a release is one that the user chose for its own sake.
    boolean mixed = items.stream().anyMatch(this::isRelease);
    return items.stream()
        .sorted(Comparator.comparing(Item::latest).reversed())
        .map(item -> entry(item, mixed))
        .toList();
  }

  /** Entries count at any depth, and a feed may stand in for a sitemap. */
  private List<Item> items(Document sitemap) {
    List<Item> items =
        XmlListings.isFeed(sitemap)
            ? XmlListings.feed(sitemap, wanted).stream()
                .map(lead -> new Item(lead, null, false))
                .toList()
            : sitemap.select("*|url, *|sitemap").stream()
                // An extension may have a url of its own, with only text in it.
                .filter(entry -> entry.childrenSize() > 0 || !entry.tagName().contains(":"))
                .map(this::item)
                .toList();
    if (items.isEmpty()) {
      warnings.accept("The sitemap %s has no entries.".formatted(sitemap.location()));
    }
    return items;
  }

  private Item item(Element url) {
    String address = XmlListings.resolve(url, FeedXml.text(url, "loc").orElseGet(url::ownText));
    Element news = FeedXml.children(url, "news").findFirst().orElse(url);
    Lead lead =
        new Lead(
            address,
            FeedXml.text(news, "title").orElse(null),
            XmlListings.date(news, "publication_date"),
            wanted);
    return new Item(
        lead,
        XmlListings.date(url, "lastmod"),
        url.tag().localName().equalsIgnoreCase("sitemap") || SITEMAP_URL.matcher(address).find());
  }

  private Entry entry(Item item, boolean mixed) {
    if (mixed && !isRelease(item)) {
      return new Entry.Unwanted(item.lead().id(), null, "not_releases");
    }
    return isTooOld(item)
        ? new Entry.Unwanted(item.lead().id(), null, Counts.OUTSIDE_DATES)
        : new Entry.Link(item.lead());
  }

  private boolean isRelease(Item item) {
    return releases.stream().anyMatch(pattern -> pattern.matcher(item.lead().url()).find());
  }

  // A date without a time stands for the whole of its day.
  private boolean isTooOld(Item item) {
    return item.modified() != null
        && item.modified().plus(Duration.ofDays(1)).compareTo(wanted.from()) <= 0;
  }
}
