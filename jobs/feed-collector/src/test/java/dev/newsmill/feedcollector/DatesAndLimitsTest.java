package dev.newsmill.feedcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class DatesAndLimitsTest extends FeedCase {
  private void publishOn(String... days) {
    for (String day : days) {
      news.publish("News of " + day, NewsSite.text(0), Instant.parse(day + "T12:00:00Z"));
    }
  }

  private void serveDated(String path, String day) {
    site.serve(
        path,
        NewsSite.page(
            "<meta property=article:published_time content=%sT10:00:00Z>".formatted(day),
            "About " + path,
            NewsSite.text(0)));
  }

  @Test
  void fromWalksTheSitemapsThatMayHoldItsDates() throws IOException {
    site.serve("/", Site.html("<h1>No feed</h1>"))
        .serve(
            "/sitemap.xml",
            ok(
                "<sitemapindex><sitemap><loc>/old.xml</loc><lastmod>2019-01-01</lastmod></sitemap><sitemap><loc>/pages.xml</loc></sitemap><sitemap><loc>/post_tag-sitemap.xml</loc></sitemap><sitemap><loc>/gone.xml</loc></sitemap></sitemapindex>"))
        .serve(
            "/pages.xml",
            ok(
                "<urlset><url><loc>/in</loc></url><url><loc>/edited</loc><lastmod>2024-03-09</lastmod></url><url><loc>/still</loc><lastmod>2020-01-01</lastmod></url><url><loc>/2021/05/dated</loc></url></urlset>"));
    serveDated("/in", "2024-03-05");
    serveDated("/edited", "2022-03-05");
    assertThatThrownBy(this::collectSite).hasMessageContaining("failed");
    assertThat(sources("status", "detail").get(0)).startsWith("no_feed").contains("--from");
    assertThat(site.asked("pages")).isEmpty();

    assertThat(collectSite("--from", "2024-03-01").err()).contains("gone.xml was not read");
    assertThat(paths()).containsExactly("/in");
    assertThat(site.asked("/"))
        .contains("/edited")
        .doesNotContain("/old.xml", "/post_tag-sitemap.xml", "/still", "/2021/05/dated");
    assertThat(sources("feed", "status", "listed", "added"))
        .containsExactly("/sitemap.xml incomplete 4 1");

    collectSite("--from", "2024-03-01");
    assertThat(site.asked("/")).doesNotContain("/in", "/edited");
    collectSite("--from", "2022-01-01");
    assertThat(paths()).containsExactly("/in", "/edited");
  }

  @Test
  void anUnchangedFeedIsReadAgainForDatesThatItWasNotReadFor() throws IOException {
    publishOn("2024-03-01", "2024-03-02", "2024-03-03");
    collectFeed("--from", "2024-03-02", "--until", "2024-03-03");
    assertThat(paths()).containsExactly("/story/2");
    collectFeed("--from", "2024-03-02", "--until", "2024-03-04");
    assertThat(site.asked(NewsSite.STORY)).containsExactly("/story/3");
    collectFeed("--from", "2024-03-03", "--until", "2024-03-09");
    assertThat(out.counts()).containsEntry("listed", 0L);
    assertThat(collectFeed("--from", "2020-01-01").err())
        .contains("Older articles may be missing from " + site.host());
    assertThat(paths()).containsExactly("/story/2", "/story/3", "/story/1");
  }

  @Test
  void theLimitIsEachOutletsNewestAndAGonePageMakesRoom() throws IOException {
    news.publish(6);
    site.serve("/story/5", status(404))
        .serve("/other.rss", NewsSite.rss(NewsSite.item("/story/6"), NewsSite.item("/story/1")));
    Site other = anotherSite().serve(new NewsSite().publish(3));
    String[] options = {
      "--feed", site.url() + "/other.rss", "--site", other.url(), "--max-articles", "2"
    };
    collectFeed(options);
    assertThat(paths())
        .containsExactlyInAnyOrder(
            "/story/6", "/story/4", other.url() + "/story/3", other.url() + "/story/2");
    collectFeed(options);
    assertThat(site.asked(NewsSite.STORY)).isEmpty();
    collectFeed();
    assertThat(out.counts()).containsEntry("added", 3L);
  }
}
