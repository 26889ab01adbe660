package dev.newsmill.ldatrends.facets;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.trends.Shares;
import java.util.List;
import java.util.Map;

/**
 * The results of {@code --by}. A value is missing from a map if none of its articles counts there.
 *
 * @param words each value's most distinctive first
 * @param terms empty without {@code --terms}
 */
@Internal
public record FacetFindings(
    Facet facet,
    Map<String, Shares> topics,
    Map<String, List<Word>> words,
    Map<String, TermTally> terms) {

  /** A term, and its score by {@link WordFrequencies#distinctive}. */
  public record Word(String text, double score) {}

  public List<Word> wordsOf(String value) {
    return words.getOrDefault(value, List.of());
  }
}
