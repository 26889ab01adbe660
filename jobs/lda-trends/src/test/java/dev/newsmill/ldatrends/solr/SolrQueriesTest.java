package dev.newsmill.ldatrends.solr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.settings.DateRange;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolrQueriesTest {
  @Test
  void wordsAreWeightedPhrasesAndNeverSyntax() {
    List<Topic.Word> words =
        List.of(
            new Topic.Word("covid-19", 0.02),
            new Topic.Word("OR", 0.01),
            new Topic.Word("a\" id:*\\", 0.0000002));
    assertThat(SolrQueries.anyOf(words))
        .isEqualTo(
            "text:\"covid\\-19\"^1.000000 OR text:\"OR\"^0.500000 OR text:\"a\\\"\\ id\\:\\*\\\\\"^0.000010");
  }

  @Test
  void aRangeLeavesOutItsEnd() {
    Instant day = Instant.parse("2026-03-02T00:00:00Z");
    assertThat(SolrQueries.within(new DateRange(Instant.MIN, day)))
        .isEqualTo("published:[* TO 2026-03-02T00:00:00Z}");
    assertThat(SolrQueries.within(new DateRange(day, Instant.MAX)))
        .isEqualTo("published:[2026-03-02T00:00:00Z TO *}");
  }

  @Test
  void aNodesHostMayHaveAnUnderscore() {
    assertThat(LiveNodes.url("https", "solr_1:8983_a%2Fsolr"))
        .isEqualTo("https://solr_1:8983/a/solr");
  }
}
