package dev.newsmill.feed;

import dev.newsmill.Internal;
import dev.newsmill.html.FeedXml;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A page or a further sitemap, as a sitemap lists it. Only a news sitemap gives a title and the
 * date of publication.
 *
 * @param modified a page was published no later than this; that is all the date says
 */
@Internal
public record SitemapEntry(
    String url,
    @Nullable String title,
    @Nullable Instant published,
    @Nullable Instant modified,
    boolean isSitemap) {
  public static final Comparator<SitemapEntry> NEWEST_FIRST =
      Comparator.comparing(SitemapEntry::latest).reversed();

  /** Some sites list further sitemaps as if they were pages. */
  private static final Pattern SITEMAP_URL =
      Pattern.compile("(?i)sitemap[^?#]{0,200}\\.xml(\\.gz)?(\\?|$)");

  /** Entries count at any depth. */
  public static List<SitemapEntry> of(
      Document sitemap, Function<String, Optional<Instant>> dateParser) {
    URI base = URI.create(sitemap.location());
    return sitemap.select("*|url, *|sitemap").stream()
        // An extension may have a url of its own, with only text in it.
        .filter(entry -> entry.childrenSize() > 0 || !entry.tagName().contains(":"))
        .map(entry -> of(entry, base, dateParser))
        .toList();
  }

  private static SitemapEntry of(
      Element url, URI base, Function<String, Optional<Instant>> dateParser) {
    String written = FeedXml.text(url, "loc").orElseGet(url::ownText);
    String address = written.isEmpty() ? written : WebUrls.resolve(base, written);
    Element news = FeedXml.children(url, "news").findFirst().orElse(url);
    return new SitemapEntry(
        address,
        FeedXml.text(news, "title").orElse(null),
        FeedXml.text(news, "publication_date").flatMap(dateParser).orElse(null),
        FeedXml.text(url, "lastmod").flatMap(dateParser).orElse(null),
        url.tag().localName().equalsIgnoreCase("sitemap") || SITEMAP_URL.matcher(address).find());
  }

  public boolean isNews() {
    return title != null || published != null;
  }

  /** A date without a time stands for the whole of its day. */
  public boolean isUnchangedSince(Instant time) {
    return modified != null && modified.plus(Duration.ofDays(1)).compareTo(time) <= 0;
  }

  private Instant latest() {
    return Objects.requireNonNullElse(published, Objects.requireNonNullElse(modified, Instant.MAX));
  }
}
