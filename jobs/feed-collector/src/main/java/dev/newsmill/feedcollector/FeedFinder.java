package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.Validators;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.net.URI;
import java.util.Iterator;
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
   * @param trouble that of the home page
   */
  record Found(URI home, boolean isFeed, List<FeedReader.Read> feeds, @Nullable Trouble trouble) {}

  Found search(URI site, Predicate<URI> isOwn) throws IOException {
    ListingFetcher.Fetched page = fetcher.fetch(site, Validators.NONE);
    if (page.listing() != null && !(page.listing() instanceof Listing.Page)) {
      return new Found(site, true, List.of(reader.accept(site, page)), null);
    }
    URI home = page.trouble() == null ? page.url() : site;
    Predicate<URI> isAtHome = isOwn.or(url -> url.getRawAuthority().equals(home.getRawAuthority()));
    Set<FeedReader.Read> feeds = new LinkedHashSet<>();
    if (page.listing() instanceof Listing.Page html) {
      tryAll(html.feeds().stream().limit(MAX_DECLARED_FEEDS).toList(), true, isAtHome, feeds);
    }
    // Whoever names a section's page does not ask for the whole site.
    if (WebUrls.isFrontPage(site) || !hasReadable(feeds)) {
      Map<Boolean, List<URI>> byName =
          sitemapsOf(home).stream().collect(Collectors.partitioningBy(FeedReader::isNamedAsNews));
      tryAll(firstOf(byName.get(true), MAX_NEWS_SITEMAPS), true, isAtHome, feeds);
      tryAll(firstOf(byName.get(false), MAX_OTHER_SITEMAPS), false, isAtHome, feeds);
    }
    for (Iterator<URI> usual = usualUrls(site, home).iterator();
        usual.hasNext() && !hasReadable(feeds); ) {
      tryAll(List.of(usual.next()), false, isAtHome, feeds);
    }
    return new Found(home, false, List.copyOf(feeds), page.trouble());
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
    boolean wasRefused = false;
    for (URI candidate : candidates) {
      // A third refusal would close the host to its articles too.
      if (wasRefused) {
        return;
      }
      FeedReader.Read read = reader.atItsLocation(reader.read(candidate));
      Trouble trouble = read.health().trouble;
      wasRefused = trouble != null && trouble.isRefusal();
      if (trouble == null
          ? !read.isPlainSitemap()
              && (read.parts() == null || reader.withParts(read, isOwn).size() > 1)
          : areDeclared) {
        feeds.add(read);
      }
    }
  }

  private List<URI> usualUrls(URI site, URI home) {
    String folder = WebUrls.isFrontPage(site) ? "" : StringUtils.stripEnd(home.getRawPath(), "/");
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
