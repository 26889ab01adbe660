package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.feedcollector.page.Paywalls;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Validators;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Feed discovery: by a home page's links and robots.txt, and then at a few usual paths. */
record FeedFinder(ListingFetcher fetcher, FeedReader reader, List<String> usualPaths) {
  private static final int MAX_DECLARED_FEEDS = 20;
  private static final int MAX_NEWS_SITEMAPS = 10;

  /** Another sitemap is opened only to see whether it is a news sitemap, or names one. */
  private static final int MAX_OTHER_SITEMAPS = 3;

  /**
   * What a search found.
   *
   * @param home where the home page's redirects ended
   * @param trouble what may have kept it from finding more
   */
  record Found(URI home, boolean isFeed, List<FeedReader.Read> feeds, @Nullable Trouble trouble) {}

  Found search(URI site, Predicate<URI> isOwn) throws IOException {
    ListingFetcher.Fetched page = fetcher.fetch(site, Validators.NONE);
    if (page.listing() != null && !(page.listing() instanceof Listing.Page)) {
      return new Found(site, true, List.of(reader.accept(site, page)), null);
    }
    if (!(page.listing() instanceof Listing.Page html) || Paywalls.isWall(page.url())) {
      return searchAt(site, !WebUrls.isFrontPage(site), List.of(), isOwn, page.trouble());
    }
    URI home = page.url();
    boolean hasMoved = !isOwn.test(home);
    boolean isSection = !WebUrls.isFrontPage(site) || (hasMoved && !WebUrls.isFrontPage(home));
    Found found = searchAt(home, isSection, html.feeds(), isOwn, null);
    if (hasMoved && found.feeds().isEmpty()) {
      // Only the home page may lead elsewhere, as to a question about cookies.
      Found atTheOld = searchAt(site, isSection, List.of(), isOwn, null);
      return atTheOld.feeds().isEmpty() ? found : atTheOld;
    }
    return found;
  }

  /** Whoever names a section asks for the whole site only if the section has no feed. */
  private Found searchAt(
      URI home,
      boolean isSection,
      List<URI> declared,
      Predicate<URI> isOwn,
      @Nullable Trouble trouble)
      throws IOException {
    Predicate<URI> isAtHome = isOwn.or(url -> url.getRawAuthority().equals(home.getRawAuthority()));
    String folder = isSection ? StringUtils.stripEnd(home.getRawPath(), "/") : "";
    List<URI> below =
        declared.stream()
            .filter(feed -> isSection && feed.getRawPath().startsWith(folder))
            .toList();
    Set<FeedReader.Read> feeds = new LinkedHashSet<>();
    tryAll(firstOf(below.isEmpty() ? declared : below, MAX_DECLARED_FEEDS), true, isAtHome, feeds);
    if (!isSection || !hasReadable(feeds)) {
      Map<Boolean, List<URI>> byName =
          sitemapsOf(home).stream().collect(Collectors.partitioningBy(FeedReader::isNamedAsNews));
      tryAll(firstOf(byName.get(true), MAX_NEWS_SITEMAPS), true, isAtHome, feeds);
      tryAll(firstOf(byName.get(false), MAX_OTHER_SITEMAPS), false, isAtHome, feeds);
    }
    Trouble cause = trouble;
    for (URI guess : usualUrls(home, folder)) {
      if (!hasReadable(feeds)) {
        tryAll(List.of(guess), false, isAtHome, feeds);
        Trouble met = reader.read(guess).health().trouble;
        if (cause == null
            && met != null
            && (!met.isPermanent() || met.is(Reason.ROBOTS_DISALLOWED))) {
          cause =
              new Trouble(
                  met.status(),
                  "No feed was found, but %s could not be tried. %s"
                      .formatted(guess.getRawPath(), met.detail()));
        }
      }
    }
    return new Found(home, false, List.copyOf(feeds), cause);
  }

  /** Those that robots.txt names. */
  List<URI> sitemapsOf(URI home) throws IOException {
    return fetcher.client().sitemapsOf(home).stream()
        .flatMap(url -> Links.parse(url).stream())
        .distinct()
        .toList();
  }

  /** A feed that the site declares is kept through a failure that may pass; a guess is not. */
  private void tryAll(
      List<URI> candidates, boolean areDeclared, Predicate<URI> isOwn, Set<FeedReader.Read> feeds)
      throws IOException {
    for (URI candidate : candidates) {

      FeedReader.Read read = reader.atItsLocation(reader.read(candidate));
      Trouble trouble = read.health().trouble;

      if (trouble == null
          ? !read.isPlainSitemap()
              && (read.parts() == null || reader.withParts(read, isOwn).size() > 1)
          : areDeclared) {
        feeds.add(read);
      }
      // A third refusal would close the host to its articles too.
      if (trouble != null && trouble.isRefusal()) {
        return;
      }
    }
  }

  private List<URI> usualUrls(URI home, String folder) {
    return Stream.concat(
            usualPaths.stream().limit(2).map(path -> folder + path), usualPaths.stream())
        .distinct()
        .flatMap(path -> Links.parse(WebUrls.resolve(home, path)).stream())
        .toList();
  }

  private static List<URI> firstOf(@Nullable List<URI> urls, int count) {
    return requireNonNull(urls).stream().limit(count).toList();
  }

  private static boolean hasReadable(Set<FeedReader.Read> feeds) {
    return feeds.stream().anyMatch(FeedReader.Read::isReadable);
  }
}
