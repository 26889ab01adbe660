package dev.newsmill.ldatrends.facets;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.http.WebUrls;
import dev.newsmill.text.LanguageDetector;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.Strings;

/** What {@code --by} groups the articles by. */
@Internal
public enum FacetField {
  SOURCE,
  SECTION,
  LANGUAGE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Empty if the article has none. */
  public Optional<String> valueOf(Heading article) {
    return switch (this) {
      case SOURCE -> takesHost(article) ? hostOf(article) : Optional.ofNullable(article.source());
      case SECTION -> Optional.ofNullable(article.section());
      case LANGUAGE ->
          Optional.ofNullable(article.language()).map(it -> LanguageDetector.codeOf(it).orElse(it));
    };
  }

  /** Whether the host of its URL stands in for its source. "warc" names no outlet. */
  public boolean takesHost(Heading article) {
    return this == SOURCE
        && article.url() != null
        && (article.source() == null || article.source().equals(Article.WARC_SOURCE));
  }

  private static Optional<String> hostOf(Heading article) {
    return Optional.ofNullable(article.url())
        .flatMap(WebUrls::parse)
        .map(URI::getHost)
        .map(host -> Strings.CS.removeStart(host.toLowerCase(Locale.ROOT), "www."));
  }
}
