package dev.newsmill.ldatrends.facets;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.text.LanguageDetector;
import java.util.Locale;
import java.util.Optional;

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
      case SOURCE -> takesHost(article) ? article.outlet() : Optional.ofNullable(article.source());
      case SECTION -> Optional.ofNullable(article.section());
      case LANGUAGE ->
          Optional.ofNullable(article.language()).map(it -> LanguageDetector.codeOf(it).orElse(it));
    };
  }

  /** Whether the host of its URL stands in for its source. "warc" names no outlet. */
  public boolean takesHost(Heading article) {
    return this == SOURCE && article.url() != null && !article.namesOutlet();
  }
}
