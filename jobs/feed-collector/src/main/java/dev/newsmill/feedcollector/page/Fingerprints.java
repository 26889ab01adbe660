package dev.newsmill.feedcollector.page;

import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** What tells that two URLs of an outlet hold one article. */
@Internal
public final class Fingerprints {
  private Fingerprints() {}

  /** Without a body, only the exact time tells a recurring title from its last appearance. */
  public static List<String> ofEntry(Article entry) {
    return entry.title() == null || entry.published() == null
        ? List.of()
        : List.of(digest(entry, entry.published() + "\n" + entry.summary()));
  }

  /** The same text on the same day, or the same title under one canonical URL. */
  static List<String> ofPage(Article article, URI canonical) {
    Instant day =
        article.published() == null ? null : article.published().truncatedTo(ChronoUnit.DAYS);
    String text = digest(article, day + "\n" + article.body());
    return article.title() == null
        ? List.of(text)
        : List.of(text, digest(article, day + "\n" + WebUrls.id(canonical.toString())));
  }

  private static String digest(Article article, String more) {
    return Digests.id(article.source() + "\n" + article.title() + "\n" + more);
  }
}
