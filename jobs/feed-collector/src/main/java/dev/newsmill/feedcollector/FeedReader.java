package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Article;
import dev.newsmill.feed.SitemapEntry;
import dev.newsmill.feedcollector.listing.Entries;
import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Validators;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one outlet's feeds and news sitemaps, each once in a run, and conditionally if it can. */
final class FeedReader {
  /** An index may go back for years, and only its newest parts are news. */
  private static final int MAX_PARTS = 10;

  private static final Pattern NEWS = Pattern.compile("(?i)news(?!letter)|\\bgn\\b");

  /**
   * A feed as this run found it.
   *
   * @param url where its redirects ended
   * @param isPlainSitemap whether it lists a site's pages, and not its news
   * @param parts the news sitemaps of an index; null if it is no index
   */
  record Read(
      URI url,
      FeedHealth health,
      List<Article> entries,
      Map<String, String> guids,
      Validators validators,
      boolean isPlainSitemap,
      @Nullable List<URI> parts) {
    boolean isReadable() {
      return health.trouble == null;
    }
  }

  private final ListingFetcher fetcher;
  private final OutletState before;
  private final String question;
  private final DateRange dates;
  private final Map<URI, Read> reads = new HashMap<>();

  /** {@code question} changes with the settings that decide what is taken from a feed. */
  FeedReader(ListingFetcher fetcher, OutletState before, String question, DateRange dates) {
    this.fetcher = fetcher;
    this.before = before;
    this.question = question;
    this.dates = dates;
  }

  static boolean isNamedAsNews(URI sitemap) {
    return NEWS.matcher(sitemap.getRawPath() + "?" + sitemap.getRawQuery()).find();
  }

  Read read(URI url) throws IOException {
    Read known = reads.get(url);
    if (known != null) {
      return known;
    }
    Validators validators =
        stateOf(url)
            .filter(state -> state.answers(question, dates))
            .map(OutletState.Feed::validators)
            .orElse(Validators.NONE);
    return accept(url, fetcher.fetch(url, validators));
  }

  /** Reads a feed again that was unchanged, for its entries. */
  Read readWhole(Read unchanged) throws IOException {
    URI url = requireNonNull(unchanged.health().feed);
    return accept(url, fetcher.fetch(url, Validators.NONE));
  }

  /** A feed alone; of an index, itself and its parts. A part has no parts of its own. */
  List<Read> withParts(Read feed, Predicate<URI> isOwn) throws IOException {
    List<Read> all = new ArrayList<>(List.of(feed));
    for (URI url : Objects.requireNonNullElse(feed.parts(), List.<URI>of())) {
      if (isOwn.test(url) || url.getRawAuthority().equals(feed.url().getRawAuthority())) {
        Read part = read(url);
        if (part.parts() == null && !part.isPlainSitemap()) {
          all.add(part);
        }
      }
    }
    return all;
  }

  /** Takes what was fetched for a URL as its feed. */
  Read accept(URI url, ListingFetcher.Fetched fetched) {
    FeedHealth health = new FeedHealth(url, fetched.trouble());
    Optional<OutletState.Feed> state = stateOf(url);
    health.newest = state.map(OutletState.Feed::newest).orElse(null);
    Read read;
    if (fetched.listing() instanceof Listing.Feed feed) {
      read =
          new Read(
              fetched.url(),
              health,
              feed.entries(),
              feed.guids(),
              validators(fetched, feed.isCutShort(), health),
              false,
              null);
    } else if (fetched.listing() instanceof Listing.Sitemap sitemap) {
      read =
          ofSitemap(
              fetched.url(),
              sitemap.entries(),
              health,
              validators(fetched, sitemap.isCutShort(), health));
    } else {
      health.trouble = fetched.listing() == null ? fetched.trouble() : Trouble.NOT_A_FEED;
      health.isUnchanged = health.trouble == null;
      List<URI> parts =
          state
              .filter(unused -> health.isUnchanged)
              .map(OutletState.Feed::parts)
              .map(urls -> urls.stream().map(URI::create).toList())
              .orElse(null);
      read =
          new Read(fetched.url(), health, List.of(), Map.of(), fetched.validators(), false, parts);
    }
    if (!read.entries().isEmpty()
        && read.entries().stream().allMatch(entry -> entry.url() == null)) {
      health.trouble = Trouble.of(Reason.UNREADABLE, "None of its entries has a link.");
    }
    read.entries().forEach(entry -> health.sawArticleOf(entry.published()));
    reads.put(url, read);
    return read;
  }

  /** The same feed under the URL at which its redirects ended, which later runs ask at once. */
  Read atItsLocation(Read read) {
    if (!read.isReadable() || read.url().equals(read.health().feed)) {
      return read;
    }
    FeedHealth health = new FeedHealth(read.url(), null);
    health.newest = read.health().newest;
    health.remark = read.health().remark;
    health.isUnchanged = read.health().isUnchanged;
    return reads.computeIfAbsent(
        read.url(),
        url ->
            new Read(
                url,
                health,
                read.entries(),
                read.guids(),
                read.validators(),
                read.isPlainSitemap(),
                read.parts()));
  }

  /** What to remember of a feed, once all of its entries have been dealt with. */
  Optional<OutletState.Feed> stateAfter(Read read) {
    Optional<OutletState.Feed> old = stateOf(requireNonNull(read.health().feed));
    if (!read.isReadable()) {
      return old;
    }
    boolean mayHoldLater =
        read.entries().stream()
            .anyMatch(
                entry -> entry.published() == null || !entry.published().isBefore(dates.until()));
    DateRange covered =
        new DateRange(dates.from(), mayHoldLater ? dates.until() : DateRange.ALL.until());
    return Optional.of(
        new OutletState.Feed(
            read.validators(),
            question,
            old.filter(unused -> read.health().isUnchanged)
                .map(OutletState.Feed::covered)
                .orElse(covered),
            read.health().newest,
            read.parts() == null ? null : read.parts().stream().map(URI::toString).toList()));
  }

  private Read ofSitemap(
      URI url, List<SitemapEntry> listed, FeedHealth health, Validators validators) {
    List<SitemapEntry> pages = listed.stream().filter(entry -> !entry.isSitemap()).toList();
    if (pages.isEmpty() && !listed.isEmpty()) {
      List<URI> parts =
          listed.stream()
              .sorted(SitemapEntry.NEWEST_FIRST)
              .flatMap(part -> Links.parse(part.url()).stream())
              .filter(part -> isNamedAsNews(url) || isNamedAsNews(part))
              .distinct()
              .limit(MAX_PARTS)
              .toList();
      return new Read(url, health, List.of(), Map.of(), validators, false, parts);
    }
    // A news sitemap is rightly empty after two days without news.
    boolean isNews =
        pages.isEmpty() ? isNamedAsNews(url) : pages.stream().anyMatch(SitemapEntry::isNews);
    List<Article> entries =
        pages.stream()
            .filter(page -> !page.isUnchangedSince(dates.from()))
            .filter(page -> page.isNews() || !isNews)
            .sorted(SitemapEntry.NEWEST_FIRST)
            .map(page -> Entries.of(fetcher.parser().outlet(), page))
            .toList();
    return new Read(url, health, entries, Map.of(), validators, !isNews, null);
  }

  private static Validators validators(
      ListingFetcher.Fetched fetched, boolean isCutShort, FeedHealth health) {
    if (isCutShort) {
      health.remark = "It breaks off before its end, so entries may be missing.";
    }
    return isCutShort ? Validators.NONE : fetched.validators();
  }

  private Optional<OutletState.Feed> stateOf(URI url) {
    return Optional.ofNullable(before.feeds().get(OutletState.keyOf(url)));
  }
}
