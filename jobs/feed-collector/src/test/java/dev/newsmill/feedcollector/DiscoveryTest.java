package dev.newsmill.feedcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.articles.Article;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscoveryTest extends FeedCase {
  static String newsSitemap(String... paths) {
    return Stream.of(paths)
        .map(
            path ->
                "<url><loc>%s</loc><news:news><news:publication_date>%s</news:publication_date><news:title>News</news:title></news:news></url>"
                    .formatted(path, Instant.now()))
        .collect(Collectors.joining("", "<urlset xmlns:news='n'>", "</urlset>"));
  }

  static String index(String... paths) {
    return Stream.of(paths)
        .map("<sitemap><loc>%s</loc></sitemap>"::formatted)
        .collect(Collectors.joining("", "<sitemapindex>", "</sitemapindex>"));
  }

  @Test
  void aHomePageIsEnoughAndASecondRunCostsOneConditionalRequest() throws IOException {
    news.publish(3);
    assertThat(collectSite().out())
        .contains("Added:     3 articles", "Outlets:   1, of which 0 failed");
    assertThat(out.articles())
        .allMatch(
            article -> article.source().equals(site.host()) && article.language().equals("en"))
        .map(Article::body)
        .containsExactlyInAnyOrder(NewsSite.text(1), NewsSite.text(2), NewsSite.text(3));
    assertThat(sources("source", "feed", "status", "listed", "added"))
        .containsExactly(site.host() + " /all.rss ok 3 3");

    collectSite();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
    assertThat(sources("status", "listed", "added")).containsExactly("unchanged 0 0");

    news.publish(1);
    collectSite();
    assertThat(site.asked(NewsSite.STORY)).containsExactly("/story/4");
    out.assertReadsWhole(FeedCollector.NAME, "outlets", OutletState.class);
  }

  @Test
  void takesNewsSitemapsFromRobotsTxtAndWalksNoArchive() throws IOException {
    news.publish(4);
    list("/story/1");
    site.serve(
            "/robots.txt",
            ok("Sitemap: %1$s/news.xml\nSitemap: %1$s/all.xml".formatted(site.url())))
        .serve("/news.xml", ok(newsSitemap("/story/1", "/story/2")))
        .serve("/all.xml", ok(index("/posts-1.xml", "/gnews.xml")))
        .serve("/gnews.xml", ok(newsSitemap("/story/3")))
        .serve("/posts-1.xml", ok("<urlset><url><loc>/story/4</loc></url></urlset>"));
    collectSite();
    assertThat(paths()).containsExactlyInAnyOrder("/story/1", "/story/2", "/story/3");
    assertThat(site.asked(NewsSite.STORY)).hasSize(3);
    assertThat(site.asked("posts")).isEmpty();
    assertThat(sources("feed", "listed"))
        .containsExactly("/all.rss 1", "/news.xml 2", "/gnews.xml 1");
  }

  @Test
  void triesTheUsualPathsLastAndPassesOverCommentsAndApis() throws IOException {
    news.publish(1);
    site.serve(
            "/",
            Site.html(
                "<link rel=alternate type=application/rss+xml href=/comments/feed/><link rel=alternate type=application/json href=/wp-json/pages/2><link rel=alternate hreflang=de href=/de/feedback>"))
        .serve("/feed", Site.html("<h1>Any path gives this page</h1>"))
        .serve("/rss.xml", temporaryRedirect(NewsSite.FEED));
    collectSite();
    assertThat(site.asked("/"))
        .containsExactly(
            "/robots.txt", "/", "/feed", "/rss", "/rss.xml", NewsSite.FEED, "/story/1");
    collectSite();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
  }

  @Test
  void looksAgainWhenAFeedDies() throws IOException {
    news.publish(2);
    list("/story/1");
    collectSite();
    site.serve(NewsSite.FEED, status(410))
        .serve("/", Site.html("<link rel=alternate type=application/feed+json href=/new.json>"))
        .serve("/new.json", ok("{\"items\": [{\"id\": 2, \"url\": \"/story/2\"}]}"));
    collectSite();
    assertThat(sources("feed", "status", "added"))
        .containsExactly("/all.rss not_found 0", "/new.json ok 1");
    collectSite();
    assertThat(site.asked("/")).containsExactly("/robots.txt", "/new.json");
  }

  @Test
  void keepsItsFeedsThroughAnOutageAndFindsFurtherOnesInTime() throws IOException {
    news.publish(2);
    list("/story/1");
    collectSite();
    site.serve(hit -> status(503));
    assertThatThrownBy(this::collectSite).hasMessageContaining("1 of 1 outlet failed");
    site.mend();
    site.serve("/robots.txt", ok("Sitemap: " + site.url() + "/news.xml"))
        .serve("/news.xml", ok(newsSitemap("/story/2")));
    collectSite();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
    collectSite("--set", "rediscover-after=1ms");
    assertThat(paths()).containsExactly("/story/1", "/story/2");
  }

  @Test
  void aSiteMayBeAFeedButAFeedMustBeOne() throws IOException {
    news.publish(1);
    for (String status : List.of("ok", "unchanged")) {
      collect("--site", site.url() + NewsSite.FEED);
      assertThat(sources("status")).containsExactly(status);
    }
    assertThatThrownBy(() -> collect("--feed", site.url()))
        .hasMessageContaining("sources.csv has the reasons");
    assertThat(sources("status", "detail").get(0)).startsWith("not_a_feed").contains("--site");
  }

  @Test
  void asksForAnOutlet() {
    assertThatThrownBy(this::collect)
        .hasMessageContaining("Add --site URL, --feed URL or --sources FILE");
    assertThatThrownBy(() -> collect("--site", "my outlets"))
        .hasMessageContaining("Give a web address");
  }

  @Test
  void aSectionIsFollowedByItsOwnFeedAlone() throws IOException {
    news.publish(3);
    String link = "<link rel=alternate type=application/rss+xml href=%s>";
    site.serve("/sport/", Site.html(link.formatted(NewsSite.FEED) + link.formatted("/sport/feed")))
        .serve("/sport/feed", NewsSite.rss(NewsSite.item("/story/2")));
    collect("--site", site.url() + "/sport/");
    assertThat(paths()).containsExactly("/story/2");
  }

  @Test
  void saysWhatKeptItFromFindingAFeed() throws IOException {
    site.serve("/", Site.html("<h1>News</h1>"))
        .serve("/robots.txt", ok("User-agent: *\nDisallow: /feed"));
    assertThatThrownBy(this::collectSite).hasMessageContaining("failed");
    assertThat(sources("status", "detail").get(0))
        .startsWith("robots_disallowed No feed was found, but /feed could not be tried");
  }
}
