package dev.newsmill.ldatrends.solr;

import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.settings.DateRange;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.solr.client.solrj.util.ClientUtils;

/** Queries in Solr's standard syntax. */
final class SolrQueries {
  /** Further words weigh little, and Solr takes only so many clauses. */
  private static final int MAX_WORDS = 100;

  private SolrQueries() {}

  static String within(DateRange dates) {
    return dates.equals(DateRange.ALL) ? "*:*" : "published:" + range(dates);
  }

  /** As in [2026-03-01T00:00:00Z TO *}, where the end is left out. */
  static String range(DateRange dates) {
    return "[%s TO %s}"
        .formatted(
            dates.from().equals(Instant.MIN) ? "*" : dates.from(),
            dates.until().equals(Instant.MAX) ? "*" : dates.until());
  }

  /** Any of the words, each as a phrase, and boosted by its weight against the first one's. */
  static String anyOf(List<Topic.Word> words) {
    return words.stream()
        .limit(MAX_WORDS)
        .map(
            word ->
                String.format(
                    Locale.ROOT,
                    "text:%s^%.6f",
                    literal(word.text()),
                    word.weight() / words.get(0).weight()))
        .collect(Collectors.joining(" OR "));
  }

  /** The quotes keep AND, OR and NOT from being operators. */
  static String literal(String text) {
    return '"' + ClientUtils.escapeQueryChars(text) + '"';
  }
}
