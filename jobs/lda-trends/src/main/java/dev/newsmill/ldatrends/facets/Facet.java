package dev.newsmill.ldatrends.facets;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The values of a field that the articles are grouped by.
 *
 * @param articles how many have each value, from the largest down
 */
@Internal
public record Facet(FacetField field, Map<String, Long> articles) implements Serializable {
  /** Stands for the articles that have no value. */
  public static final String NONE = "(none)";

  /** Stands for the smallest values together, where there are too many. */
  public static final String OTHER = "(other)";

  public List<String> values() {
    return List.copyOf(articles.keySet());
  }

  /** One of {@link #values}. */
  public String valueOf(Heading article) {
    String value = field.valueOf(article).orElse(NONE);
    return articles.containsKey(value) ? value : OTHER;
  }
}
