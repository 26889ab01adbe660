package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeskFilterTest extends TimesCase {
  @ParameterizedTest
  @CsvSource({
    "Business, Business/Financial Desk, true",
    "business, Money and Business/Financial Desk, true",
    "Business, Financial Desk, true",
    "Metro, Metropolitan Desk, true",
    "Culture, The Arts/Cultural Desk, true",
    "Arts&Leisure, Arts & Leisure Desk, true",
    "National Desk, National, true",
    "National, International Desk, false",
    "Business, SundayBusiness, false",
    "Business, '', false"
  })
  void aNameMatchesAsWordsAndByItsOlderNames(String name, String desk, boolean kept) {
    assertThat(new DeskFilter(List.of(name)).keeps(desk)).isEqualTo(kept);
  }

  @Test
  void aSearchAsksForTheSameWords() {
    assertThat(new DeskFilter(List.of("Business", "Foreign Desk")).filter())
        .isEqualTo("desk.contains:(\"Business\", \"Financial Desk\", \"Foreign\")");
  }

  @Test
  void aDeskThatKeepsNothingOfAMonthBringsTheDesksThatWereSeen() throws IOException {
    times.publish("art", 3, "2000-03-02T12:00:00Z", Duration.ofDays(1));
    assertThat(
            collect(
                    "--archive",
                    "--from",
                    "2000-03-01",
                    "--until",
                    "2000-04-01",
                    "--desk",
                    "Metro",
                    "--desk",
                    "Sports")
                .err())
        .contains(
            "--desk Sports keeps nothing of 2000-03. The desks there are: National Desk (4); Metro (2).")
        .doesNotContain("--desk Metro");
    assertThat(out.urls()).hasSize(1);
  }

  @Test
  void soDoesOneThatLeavesASearchEmpty() throws IOException {
    times.publish("art", 3, "2000-03-02T12:00:00Z", Duration.ofDays(1));
    site.serve(
        hit ->
            hit.parameter("fq").isEmpty()
                ? null
                : okJson("{\"response\": {\"docs\": null, \"metadata\": {\"hits\": 0}}}"));
    assertThat(collect("--query", "art", "--desk", "Sports").err())
        .contains("finds nothing with --desk Sports", "National Desk (2); Metro (1)");
    assertThat(out.urls()).isEmpty();
  }
}
