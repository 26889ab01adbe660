package dev.newsmill.collect.page;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A crawl request: the URL of a page to fetch, with the title and date that a listing gave.
 *
 * @param wanted the dates of the run that came upon it, which hold for later tries too
 */
public record Lead(
    String url, @Nullable String title, @Nullable Instant published, DateRange wanted)
    implements Serializable {
  public String id() {
    return WebUrls.id(url);
  }

  /**
   * A listing's date decides where there is one. Otherwise an article whose two dates lie on either
   * side of midnight would be left out by two daily runs in turn.
   */
  public boolean wants(Article article) {
    return published != null || article.published() == null || wanted.contains(article.published());
  }

  /** A soft 404: sites redirect a page that is gone to a front page, their own or another's. */
  @Internal
  public boolean isSoftNotFound(URI target) {
    return WebUrls.isFrontPage(target) && WebUrls.parse(url).filter(WebUrls::isFrontPage).isEmpty();
  }
}
