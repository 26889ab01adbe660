package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Site;
import java.io.IOException;
import org.junit.jupiter.api.Test;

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
    site.serve(new FbiSite(6)).serve(hit -> hit.path().matches(".*case-[1-5]") ? status(500) : null);
    crawl();
    site.mend();
    list(FbiSite.url(6));
    crawl("--max-articles", "2");
    assertThat(out.counts()).containsEntry("retried", 2L).containsEntry("failures", 3L);
  }
}
