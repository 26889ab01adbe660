package dev.newsmill.fbicrawler;

import static java.util.Objects.requireNonNull;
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
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The entries of a sitemap and of all those below it, newest first. */
record Sitemaps(Loader loader, List<Pattern> releases, DateRange wanted) {
  private static final int MOST_SITEMAPS = 5000;
  private static final int MOST_URLS = 1_000_000;

  interface Loader {
    Document load(URI url) throws IOException;
  }

  /** A page was published no later than it was {@code modified}; that is all the date says. */
  private record Item(Lead lead, @Nullable Instant modified) {
    Instant latest() {
      return requireNonNullElse(lead.published(), requireNonNullElse(modified, Instant.MAX));
    }
  }

  List<Entry> entries(Document top) throws IOException {
    List<Item> items = new ArrayList<>();
    Set<URI> known = new HashSet<>(Set.of(URI.create(top.location())));
    Deque<URI> waiting = new ArrayDeque<>();
    for (Document sitemap = top;
        sitemap != null;
        sitemap = waiting.isEmpty() ? null : loader.load(waiting.removeFirst())) {
      Element root = requireNonNull(sitemap.firstElementChild());
      FeedXml.children(root, "url").map(this::item).forEach(items::add);
      FeedXml.children(root, "sitemap")
          .map(this::item)
          .filter(child -> !isTooOld(child))
          .flatMap(child -> WebUrls.parse(child.lead().url()).stream())
          .filter(known::add)
          .forEach(waiting::add);
      if (known.size() > MOST_SITEMAPS || items.size() > MOST_URLS) {
        throw new UserError(
            "%s leads to more than %s or %s. Name one of its parts with --listing."
                .formatted(
                    top.location(),
                    Numbers.count(MOST_SITEMAPS, "sitemap"),
                    Numbers.count(MOST_URLS, "page")));
      }
    }
    // A sitemap in which no URL looks like a release is one that the user chose for its own sake.
    boolean mixed = items.stream().anyMatch(this::isRelease);
    return items.stream()
        .sorted(Comparator.comparing(Item::latest).reversed())
        .map(item -> entry(item, mixed))
        .toList();
  }

  private Item item(Element url) {
    Element news = FeedXml.children(url, "news").findFirst().orElse(url);
    Lead lead =
        new Lead(
            FeedXml.text(url, "loc").orElse(""),
            FeedXml.text(news, "title").orElse(null),
            XmlListings.date(news, "publication_date"),
            wanted);
    return new Item(lead, XmlListings.date(url, "lastmod"));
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
