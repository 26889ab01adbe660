package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest extends CrawlerCase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        FbiSite.TODAY,
        FbiSite.TODAY + "?page=0",
        FbiSite.CLASSIC,
        FbiSite.CLASSIC + "?b_start:int=0"
      })
  void walksToTheEndAndFetchesEachReleaseOnce(String listing) throws IOException {
    site.serve(new FbiSite(65));
    crawl("--listing", listing, "--format", "json");
    assertThat(out.urls()).isEqualTo(newestFirst(65, 1));
    assertThat(site.asked(FbiSite.RELEASE)).hasSize(65);
    assertThat(out.articles().get(0))
        .extracting(
            Article::source, Article::title, Article::published, Article::section, Article::body)
        .containsExactly(
            "fbi", "Case 65", Instant.parse("2015-03-06T00:00:00Z"), "Cleveland", FbiSite.text(65));
    assertThat(out.counts()).containsEntry("added", 65L).containsEntry("failures", 0L);
  }

  @Test
  void aLaterRunFetchesOnlyWhatIsNewAndLeavesTheDepthsAlone() throws IOException {
    FbiSite fbi = new FbiSite(150);
    site.serve(fbi);
    crawl();
    fbi.publish(25);
    assertThat(crawl("--set", "overlap-pages=2").out())
        .contains("Added:     25 articles", "Stored:    175 articles, from 2015-01 to 2015-06");
    assertThat(site.asked(FbiSite.RELEASE)).hasSize(25);
    assertThat(site.asked(FbiSite.TODAY)).hasSize(4);
    crawl();
    assertThat(out.counts()).containsEntry("added", 0L);
    assertThat(out.succeeded()).isTrue();
    assertThat(
            LocalSpark.session()
                .read()
                .parquet(out.folder() + "/articles")
                .select("url")
                .collectAsList())
        .map(row -> row.getString(0))
        .containsExactlyInAnyOrderElementsOf(newestFirst(175, 1));
  }

  @Test
  void readsTheClassicDatesMonthFirstAndStopsAtFrom() throws IOException {
    site.serve(new FbiSite(400));
    crawl("--listing", FbiSite.CLASSIC, "--from", "2015-12-11", "--until", "2016-01-02");
    assertThat(out.urls()).isEqualTo(newestFirst(366, 345));
    assertThat(site.asked(FbiSite.RELEASE)).hasSize(22);
    assertThat(site.asked(FbiSite.CLASSIC)).hasSize(4);
  }

  @Test
  void aWalkThatWasCutOffGoesOnWhereItStoppedAndEndsAtTheSameLimit() throws IOException {
    site.serve(new FbiSite(200)).serve(FbiSite.TODAY + "?page=4", status(503));
    assertThatThrownBy(() -> crawl("--max-articles", "90"))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("?page=4", "HTTP status 503");
    assertThat(out.urls()).isEqualTo(newestFirst(200, 141));
    assertThat(out.succeeded()).isFalse();
    assertThat(out.folder().resolve("_state/taken").toFile().listFiles())
        .as("each page's ids are written once")
        .extracting(file -> Files.readAllLines(file.toPath()).size())
        .containsExactly(20, 20, 20);
    site.mend();
    crawl("--max-articles", "90");
    assertThat(site.asked(FbiSite.TODAY).get(0)).endsWith("?page=3");
    assertThat(site.asked(FbiSite.RELEASE)).hasSize(30);
    assertThat(out.urls()).isEqualTo(newestFirst(200, 111));
    assertThat(out.counts()).containsEntry("added", 30L);
  }

  @Test
  void aHiccupThatLooksLikeTheEndHidesNothingFromTheNextRun() throws IOException {
    site.serve(new FbiSite(90))
        .serve(FbiSite.CLASSIC + "?b_start:int=60", Site.html("<h1>Down for maintenance</h1>"));
    crawl("--listing", FbiSite.CLASSIC, "--set", "overlap-pages=1");
    assertThat(out.urls()).hasSize(60);
    site.mend();
    crawl("--listing", FbiSite.CLASSIC, "--set", "overlap-pages=1");
    assertThat(out.urls()).isEqualTo(newestFirst(90, 1));
  }

  @Test
  void aLinkToAnEmptyPageEndsTheListingAndOneToSomethingElseFailsIt() throws IOException {
    site.serve(new FbiSite(30))
        .serve(
            FbiSite.TODAY + "?page=2",
            Site.html("<h1>Welcome</h1>"),
            Site.html(
                "<div class=query-results><p class=top-total>Results: 20 Items</p><ul></ul></div>"));
    assertThatThrownBy(this::crawl).hasMessageContaining("Found no entries");
    crawl();
    assertThat(out.urls()).isEqualTo(newestFirst(30, 11));
  }

  @Test
  void stopsWhenTheListingRepeatsItself() throws IOException {
    FbiSite fbi = new FbiSite(100);
    site.serve(hit -> fbi.answer(new Site.Hit(hit.path(), 0, hit.request())));
    crawl("--listing", FbiSite.CLASSIC);
    assertThat(out.urls()).isEqualTo(newestFirst(100, 81));
    assertThat(site.asked(FbiSite.CLASSIC)).hasSize(3);
  }

  @Test
  void aPageWhoseOwnDateRulesItOutIsNotFetchedAgainUntilItIsWanted() throws IOException {
    site.serve(new FbiSite(3));
    list(FbiSite.url(3), FbiSite.url(2), FbiSite.url(1));
    crawl("--from", "2015-01-02", "--until", "2015-01-03");
    crawl("--from", "2015-01-02", "--until", "2015-01-03");
    assertThat(site.asked(FbiSite.RELEASE)).isEmpty();
    assertThat(out.urls()).containsExactly(FbiSite.url(2));
    crawl();
    assertThat(out.counts()).containsEntry("added", 2L);
  }

  @Test
  void aListingThatNoLongerParsesFailsUntilASettingMendsIt() throws IOException {
    site.serve(new FbiSite(1))
        .serve(
            FbiSite.TODAY,
            Site.html("<div class=card><a href='" + FbiSite.url(1) + "'>New</a></div>"));
    assertThatThrownBy(this::crawl)
        .isInstanceOf(UserError.class)
        .hasMessageContaining("set list.links");
    assertThat(out.succeeded()).isFalse();
    crawl("--set", "list.links=.card a");
    assertThat(out.urls()).containsExactly(FbiSite.url(1));
  }

  @Test
  void anEmptyListingIsASuccessAndABlockedOneNamesTheAlternative() throws IOException {
    site.serve(
        FbiSite.TODAY,
        Site.html("<div class=query-results><div class=top-total>Results: 0 Items</div></div>"),
        Site.html("<title>Just a moment...</title>"));
    crawl();
    assertThat(out.succeeded()).isTrue();
    assertThat(LocalSpark.session().read().parquet(out.folder() + "/articles").columns())
        .hasSize(11);
    assertThatThrownBy(this::crawl).hasMessageContainingAll("blocked", "--source doj");
  }

  @Test
  void readsAFeedAndSitemapsWithinSitemaps() throws IOException {
    String entry = "<url><loc>%s</loc><lastmod>%s</lastmod></url>";
    site.serve(new FbiSite(0))
        .serve(
            "/rss.xml",
            Site.html(
                "<rss><channel><item><link>%s?utm_source=rss</link></item></channel></rss>"
                    .formatted(FbiSite.url(9))))
        .serve(
            "/sitemap.xml",
            ok(
                "<sitemapindex><sitemap><loc>https://www.fbi.gov/sitemap.xml</loc></sitemap><sitemap><loc>https://www.fbi.gov/a.xml.gz</loc></sitemap></sitemapindex>"))
        .serve(
            "/a.xml.gz",
            ok().withBody(
                    Warcs.gzip(
                        ("<urlset>"
                                + entry.formatted(FbiSite.url(1), "2015-01-01")
                                + entry.formatted(FbiSite.url(8), "2020-01-01")
                                + entry.formatted("https://www.fbi.gov/jobs", "2020-01-01")
                                + entry.formatted(FbiSite.url(9), "2021-01-01")
                                + "</urlset>")
                            .getBytes(UTF_8))));
    crawl("--listing", "/rss.xml");
    crawl("--listing", "/sitemap.xml", "--from", "2015-01-05");
    assertThat(site.asked(FbiSite.RELEASE)).containsExactly(FbiSite.RELEASE + 8);
    assertThat(out.articles()).map(Article::title).containsExactly("Case 9", "Case 8");
    assertThat(out.counts())
        .containsEntry("not_releases", 1L)
        .containsEntry("outside_dates", 1L)
        .containsEntry("already_stored", 1L);
  }
}
