package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.feedcollector.sources.Outlet;
import dev.newsmill.feedcollector.sources.Source;
import dev.newsmill.http.Reason;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An outlet's feeds in one run: those that were named, remembered or found. */
final class OutletFeeds {
  private final FeedSettings settings;
  private final FeedFinder finder;
  private final FeedReader reader;
  private final OutletState before;
  private final Map<String, OutletState.Site> sites = new TreeMap<>();
  private final Set<FeedReader.Read> reads = new LinkedHashSet<>();
  private final List<FeedHealth> withoutFeed = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Outlet outlet;

  OutletFeeds(Outlet outlet, OutletState before, ListingFetcher fetcher, FeedSettings settings) {
    this.outlet = outlet;
    this.before = before;
    this.settings = settings;
    CollectorSettings shared = settings.collector();
    String question =
        Digests.id(
            Json.of(
                List.of(
                    shared.rules(),
                    outlet.domains(),
                    shared.maxArticles(),
                    settings.fetchesPages())));
    reader = new FeedReader(fetcher, before, question, shared.dates());
    finder = new FeedFinder(fetcher, reader, settings.feedPaths());
  }

  void readAll() throws IOException {
    for (Source source : outlet.sources()) {
      URI feed = source.feed();
      for (FeedReader.Read read :
          feed == null ? feedsOf(source.home()) : List.of(reader.read(feed))) {
        List<FeedReader.Read> all = reader.withParts(read, outlet::owns);
        if (read.parts() != null && all.size() == 1) {
          read.health().trouble = Trouble.NO_FEED;
        }
        reads.addAll(all);
      }
    }
    // The newest N of an outlet cannot be told from some of its feeds alone.
    if (settings.collector().maxArticles() != CollectorSettings.NO_LIMIT
        && reads.stream().anyMatch(read -> !read.entries().isEmpty())) {
      List<FeedReader.Read> all = List.copyOf(reads);
      reads.clear();
      for (FeedReader.Read read : all) {
        reads.add(
            read.health().isUnchanged && read.parts() == null ? reader.readWhole(read) : read);
      }
    }
  }

  /** With any domain to which a home page has moved. */
  Outlet outlet() {
    return outlet;
  }

  Set<FeedReader.Read> reads() {
    return reads;
  }

  /** An index has no row, unless it is in trouble: its parts have. */
  List<FeedHealth> rows() {
    return Stream.concat(
            reads.stream()
                .filter(read -> read.parts() == null || !read.isReadable())
                .map(FeedReader.Read::health),
            withoutFeed.stream())
        .toList();
  }

  List<String> warnings() {
    return warnings;
  }

  /** Where a walk through all of the outlet's sitemaps begins. */
  Set<URI> sitemapRoots() throws IOException {
    Set<URI> roots = new LinkedHashSet<>();
    reads.stream().filter(read -> read.parts() != null).forEach(read -> roots.add(read.url()));
    for (Source source : outlet.sources()) {
      OutletState.Site site = sites.get(OutletState.keyOf(source.home()));
      if (!source.home().equals(source.feed()) && (site == null || !site.isFeed())) {
        URI home =
            site == null || site.movedTo() == null ? source.home() : URI.create(site.movedTo());
        List<URI> named = finder.sitemapsOf(home);
        roots.addAll(named);
        if (named.stream().allMatch(FeedReader::isNamedAsNews)) {
          roots.add(home.resolve("/sitemap.xml"));
        }
      }
    }
    return roots;
  }

  /** What may be remembered before any entry has been dealt with. */
  OutletState stateAfterDiscovery() {
    return new OutletState(Map.copyOf(sites), before.feeds(), before.pageTrouble());
  }

  OutletState stateAtEnd(@Nullable Trouble pageTrouble) {
    Map<String, OutletState.Feed> feeds = new TreeMap<>();
    for (FeedReader.Read read : reads) {
      reader
          .stateAfter(read)
          .ifPresent(
              state -> feeds.put(OutletState.keyOf(requireNonNull(read.health().feed)), state));
    }
    return new OutletState(Map.copyOf(sites), feeds, pageTrouble);
  }

  private List<FeedReader.Read> feedsOf(URI home) throws IOException {
    OutletState.Site known = before.sites().get(OutletState.keyOf(home));
    Set<FeedReader.Read> feeds = new LinkedHashSet<>();
    if (known != null) {
      remember(home, known);
      for (URI feed :
          known.isFeed() ? List.of(home) : known.feeds().stream().map(URI::create).toList()) {
        feeds.add(reader.read(feed));
      }
      if (!needsSearch(known, feeds)) {
        return List.copyOf(feeds);
      }
    }
    FeedFinder.Found found = finder.search(home, outlet::owns);
    feeds.addAll(found.feeds());
    if (feeds.isEmpty()) {
      withoutFeed.add(
          new FeedHealth(null, Objects.requireNonNullElse(found.trouble(), Trouble.NO_FEED)));
    }
    boolean hasMoved = !outlet.owns(found.home());
    if (hasMoved) {
      warnings.add(
          "%s redirects to %s, whose articles are stored as its own."
              .formatted(outlet.name(), found.home().getHost()));
    }
    if (hasMoved || feeds.stream().anyMatch(FeedReader.Read::isReadable)) {
      String movedTo =
          hasMoved ? found.home().resolve("/").toString() : known == null ? null : known.movedTo();
      remember(
          home,
          new OutletState.Site(
              worthKeeping(home, feeds, found), found.isFeed(), movedTo, Instant.now()));
    }
    return List.copyOf(feeds);
  }

  /** A feed that the site no longer declares is kept for as long as it works. */
  private static List<String> worthKeeping(
      URI home, Set<FeedReader.Read> feeds, FeedFinder.Found found) {
    return feeds.stream()
        .filter(
            read ->
                read.health().trouble == null
                    || (!read.health().trouble.isPermanent()
                        && (found.trouble() != null || found.feeds().contains(read))))
        .map(read -> requireNonNull(read.health().feed))
        .filter(feed -> !feed.equals(home))
        .map(URI::toString)
        .distinct()
        .toList();
  }

  private void remember(URI home, OutletState.Site site) {
    sites.put(OutletState.keyOf(home), site);
    if (site.movedTo() != null) {
      outlet = outlet.movedTo(URI.create(site.movedTo()));
    }
  }

  private boolean needsSearch(OutletState.Site site, Set<FeedReader.Read> feeds) {
    List<Trouble> troubles =
        feeds.stream().map(read -> read.health().trouble).filter(Objects::nonNull).toList();
    if (troubles.stream()
        .anyMatch(trouble -> !trouble.isRefusal() && !trouble.is(Reason.TIMEOUT))) {
      return true;
    }
    return !site.isFeed()
        && (feeds.isEmpty()
            || site.searched().plus(settings.rediscoverAfter()).isBefore(Instant.now()));
  }
}
