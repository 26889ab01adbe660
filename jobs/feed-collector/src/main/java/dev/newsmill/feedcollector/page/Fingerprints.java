package dev.newsmill.feedcollector.page;

import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What tells that two URLs of an outlet hold one article. */
@Internal
public final class Fingerprints {
  private static final int OPENING_LENGTH = 80;

  private Fingerprints() {}

  /** An item whose link was changed keeps its id in the feed, and its time. */
  public static List<String> ofItem(URI feed, @Nullable String guid, Article entry) {
    return guid == null || entry.published() == null
        ? List.of()
        : List.of(Digests.id(feed + "\n" + guid + "\n" + entry.published()));
  }

  /**
   * For an article that has no body: its URL without www, and its title with the exact time, unless
   * one feed gives that heading to several links.
   */
  public static List<String> ofEntry(Article entry, boolean hasUniqueHeading) {
    String url =
        Digests.id("url " + WebUrls.id(String.valueOf(entry.url()).replace("://www.", "://")));
    Instant time = entry.published();
    boolean isExact = time != null && !time.equals(time.truncatedTo(ChronoUnit.DAYS));
    return hasUniqueHeading && isExact && entry.title() != null
        ? List.of(url, digest(entry, String.valueOf(time)))
        : List.of(url);
  }

  /** The same text on the same day, or the same title and opening under one canonical URL. */
  static List<String> ofPage(Article article, URI canonical) {
    Instant day =
        article.published() == null ? null : article.published().truncatedTo(ChronoUnit.DAYS);
    String text = digest(article, day + "\n" + article.body());
    return article.title() == null
        ? List.of(text)
        : List.of(
            text,
            digest(
                article,
                day
                    + "\n"
                    + WebUrls.id(canonical.toString())
                    + StringUtils.left(article.body(), OPENING_LENGTH)));
  }

  private static String digest(Article article, String more) {
    return Digests.id(article.source() + "\n" + article.title() + "\n" + more);
  }
}
