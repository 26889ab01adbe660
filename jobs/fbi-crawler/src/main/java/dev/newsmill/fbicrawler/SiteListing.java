package dev.newsmill.fbicrawler;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.feed.XmlListings;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** A listing on a web site: pages of HTML, a feed or a sitemap. */
final class SiteListing implements Listing {
  private static final int MAX_UNREAD_SITEMAPS = 10;

  private final Fetcher fetcher;
  private final CrawlerSettings settings;
  private final ListingSelectors layout;
  private final Pagination pagination = new Pagination();
  private final Consumer<String> warnings;
  private final List<String> unreadSitemaps = new ArrayList<>();

  SiteListing(Fetcher fetcher, CrawlerSettings settings, Consumer<String> warnings) {
    this.fetcher = fetcher;
    this.settings = settings;
    this.warnings = warnings;
    layout = settings.layout();
  }

  @Override
  public URI start() {
    return settings.listing();
  }

  @Override
  public List<Page> read(URI url, int maxPages) throws IOException {
    List<URI> guesses =
        Stream.iterate(url, Objects::nonNull, last -> pagination.following(last).orElse(null))
            .limit(maxPages)
            .toList();
    List<Page> pages = new ArrayList<>();
    Iterator<Attempt> attempts = fetchAll(guesses).iterator();
    for (URI guess : guesses) {
      if (!pages.isEmpty() && !guess.equals(pages.get(pages.size() - 1).next())) {
        break;
      }
      try {
        pages.add(interpret(guess, attempts.next()));
      } catch (UserError e) {
        if (pages.isEmpty()) {
          throw e;
        }
        break; // The pages before it are to be stored first.
      }
    }
    return pages;
  }

  /** Fails the run, after the rest is stored, if a part of a sitemap index could not be read. */
  void requireAllSitemaps() {
    if (!unreadSitemaps.isEmpty()) {
      throw new UserError(String.join(" ", unreadSitemaps));
    }
  }

  private record Attempt(@Nullable Document document, @Nullable FetchFailure failure) {}

  private List<Attempt> fetchAll(List<URI> urls) throws IOException {
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      List<Attempt> attempts = new ArrayList<>();
      for (Future<Attempt> attempt :
          pool.invokeAll(
              urls.stream().<Callable<Attempt>>map(url -> () -> attempt(url)).toList())) {
        attempts.add(attempt.get());
      }
      return attempts;
    } catch (InterruptedException | ExecutionException e) {
      throw new IOException("Cannot read the listing", e);
    } finally {
      pool.shutdownNow();
    }
  }

  private Attempt attempt(URI url) throws IOException {
    try {
      return new Attempt(fetch(url), null);
    } catch (FetchFailure failure) {
      return new Attempt(null, failure);
    }
  }

  private Document fetch(URI url) throws IOException {
    return fetcher.page(url, settings.collector().replyBytes(), XmlListings::parseWhole);
  }

  private Page interpret(URI url, Attempt attempt) throws IOException {
    Document document = attempt.document();
    if (document == null) {
      FetchFailure failure = requireNonNull(attempt.failure());
      boolean absent =
          failure.reason() == Reason.NOT_FOUND || failure.reason() == Reason.HTTP_ERROR;
      if (absent && mayEndAt(url)) {
        return new Page(url, List.of(), null, !pagination.isEndLikely());
      }
      throw unreadable(url, failure);
    }
    DateRange wanted = settings.collector().dates();
    if (XmlListings.isFeed(document)) {
      return new Page(
          url,
          links(FeedListing.leads(document, wanted)),
          FeedListing.next(document).orElse(null),
          false);
    }
    if (XmlListings.isSitemap(document)) {
      return new Page(
          url,
          new SitemapReader(this::fetchSitemap, layout.releases(), wanted, warnings)
              .entries(document),
          null,
          false);
    }
    List<Lead> leads = layout.leads(document, wanted);
    if (leads.isEmpty()) {
      return withoutEntries(url, document);
    }
    URI found = WebUrls.parse(document.location()).orElse(url);
    return new Page(
        url,
        links(leads),
        pagination
            .after(
                pagination.following(url).isPresent() ? url : found,
                document,
                leads.size(),
                layout.nextLink(document))
            .orElse(null),
        false);
  }

  private Page withoutEntries(URI url, Document page) {
    if (layout.empty().matches(page)) {
      return new Page(url, List.of(), null, false);
    }
    if (isBlock(page)) {
      throw unreadable(url, new FetchFailure(Reason.BLOCKED, FetchFailure.NO_STATUS));
    }
    if (mayEndAt(url) || (!url.equals(start()) && Pagination.hasEmptyFrame(page))) {
      return new Page(url, List.of(), null, !pagination.isEndLikely());
    }
    throw new UserError(
        "Found no entries in the listing %s. Check --listing; if the site was redesigned, set list.links, or use --source doj."
            .formatted(shown(url)));
  }

  private Optional<Document> fetchSitemap(URI url) throws IOException {
    try {
      Document sitemap = fetch(url);
      if (XmlListings.isSitemap(sitemap) || XmlListings.isFeed(sitemap)) {
        return Optional.of(sitemap);
      }
      throw new FetchFailure(
          isBlock(sitemap) ? Reason.BLOCKED : Reason.UNREADABLE, FetchFailure.NO_STATUS);
    } catch (FetchFailure failure) {
      if (failure.reason() == Reason.BLOCKED
          || failure.reason() == Reason.RATE_LIMITED
          || unreadSitemaps.size() == MAX_UNREAD_SITEMAPS) {
        throw unreadable(url, failure);
      }
      unreadSitemaps.add(requireNonNull(unreadable(url, failure).getMessage()));
      return Optional.empty();
    }
  }

  private boolean mayEndAt(URI url) {
    return !url.equals(start()) && !pagination.hasNextLink();
  }

  private boolean isBlock(Document page) {
    return settings.collector().http().blockPages().include(page, page.text());
  }

  private static List<Entry> links(List<Lead> leads) {
    return leads.stream().<Entry>map(Entry.Link::new).toList();
  }

  private URI shown(URI url) {
    return settings.collector().http().hosts().target(url);
  }

  private UserError unreadable(URI url, FetchFailure failure) {
    String cure =
        switch (failure.reason()) {
          case BLOCKED ->
              "newsmill is blocked, and does not work around that. " + ReleaseCollector.ALTERNATIVE;
          case ROBOTS_DISALLOWED -> ReleaseCollector.ALTERNATIVE;
          case HOST_NOT_ALLOWED -> "Add the host to allowed-hosts if you trust it.";
          case TOO_LARGE -> "Name a smaller listing, or raise max-reply-size.";
          default -> failure.cure("Check --listing.");
        };
    return new UserError(
        "Cannot read the listing %s. %s %s".formatted(shown(url), failure.getMessage(), cure));
  }
}
