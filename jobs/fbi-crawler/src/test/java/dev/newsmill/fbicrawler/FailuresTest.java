package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest extends CrawlerCase {
  @Test
  void aPageThatLeadsToTheFrontPageOfAnotherHostIsGone() throws IOException {
    try (Site other = new Site().serve("/", Site.html("<p>" + FbiSite.text(1)))) {
      site.serve(new FbiSite(1)).serve("/withdrawn", temporaryRedirect(other.url()));
      list(FbiSite.url(1), "/withdrawn");
      crawl("--set", "allowed-hosts=" + other.host());
      assertThat(out.urls()).containsExactly(FbiSite.url(1));
      assertThat(out.failures()).containsExactly("https://www.fbi.gov/withdrawn,302,not_found");
    }
  }

  @Test
  void theLimitHoldsForRetriesToo() throws IOException {
    site.serve(new FbiSite(6))
        .serve(hit -> hit.path().matches(".*case-[1-5]") ? status(500) : null);
    crawl();
    site.mend();
    list(FbiSite.url(6));
    crawl("--max-articles", "2");
    assertThat(out.counts()).containsEntry("retried", 2L).containsEntry("failures", 3L);
  }

  @Test
  void refusalsWithOtherFailuresBetweenThemAreNotInARow() throws IOException {
    crawlPagesThatAnswer("403 408 429 408 429");
    assertThat(out.urls()).containsExactly(FbiSite.url(1));
    assertThat(out.failures()).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "403 403 403, blocked 3 requests in a row, --source doj",
    "429 429 429, rate-limited 3 pages in a row, longer --delay",
    "403 408 429 403 429, blocked or rate-limited 3 pages in a row, longer --delay"
  })
  void threeRefusalsInARowStopTheRunAndAreNamed(String statuses, String cause, String cure) {
    assertThatThrownBy(() -> crawlPagesThatAnswer(statuses)).hasMessageContainingAll(cause, cure);
  }

  /** A sound page follows them. */
  private void crawlPagesThatAnswer(String statuses) throws IOException {
    site.serve(new FbiSite(1));
    List<String> links = new ArrayList<>();
    for (String code : statuses.split(" ", -1)) {
      String path = "/page-" + links.size();
      site.serve(path, status(Integer.parseInt(code)));
      links.add(path);
    }
    links.add(FbiSite.url(1));
    list(links.toArray(String[]::new));
    crawl("--set", "retries=0", "--set", "max-connections=1");
  }
}
