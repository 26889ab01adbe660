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
record SitemapReader(
    Loader loader, List<Pattern> releases, DateRange wanted, Consumer<String> warnings) {
  static final int MAX_URLS = 1_000_000;

  private static final int MAX_SITEMAPS = 5000;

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
    URI first = URI.create(top.location());
    Set<URI> known = new HashSet<>(Set.of(first));
    Deque<URI> waiting = new ArrayDeque<>(known);
    while (!waiting.isEmpty()) {
      URI url = waiting.removeFirst();
      Optional<Document> sitemap = url.equals(first) ? Optional.of(top) : loader.load(url);
      for (Item item : sitemap.map(this::items).orElse(List.of())) {
        if (!item.isSitemap()) {
          items.add(item);
        } else if (!isTooOld(item)) {
          addressOf(item).filter(known::add).ifPresent(waiting::add);
        }
      }
      if (known.size() > MAX_SITEMAPS || items.size() > MAX_URLS) {
        throw new UserError(
            "%s leads to more than %s or %s. Name one of its parts with --listing."
                .formatted(
                    top.location(),
                    Numbers.count(MAX_SITEMAPS, "sitemap"),
                    Numbers.count(MAX_URLS, "page")));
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
    URI base = URI.create(sitemap.location());
    List<Item> items =
        XmlListings.isFeed(sitemap)
            ? XmlListings.feed(sitemap, wanted).stream()
                .map(lead -> new Item(lead, null, false))
                .toList()
            : sitemap.select("*|url, *|sitemap").stream()
                // An extension may have a url of its own, with only text in it.
                .filter(entry -> entry.childrenSize() > 0 || !entry.tagName().contains(":"))
                .map(entry -> item(entry, base))
                .toList();
    if (items.isEmpty()) {
      warnings.accept("The sitemap %s has no entries.".formatted(sitemap.location()));
    }
    return items;
  }

  private Optional<URI> addressOf(Item sitemap) {
    Optional<URI> url = WebUrls.parse(sitemap.lead().url());
    if (url.isEmpty()) {
      warnings.accept(
          "Left out a sitemap with no web address: "
              + StringUtils.abbreviate(sitemap.lead().url(), 200));
    }
    return url;
  }

  private Item item(Element url, URI base) {
    String written = FeedXml.text(url, "loc").orElseGet(url::ownText);
    String address = written.isEmpty() ? written : WebUrls.resolve(base, written);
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
