package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.notFound;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PagesTest extends CrawlerCase {
  private static final String PROSE =
      "The defendant pleaded guilty on Monday to three counts of wire fraud, and will be sentenced in May by a federal judge.";

  @Test
  void oneBadPageCostsOnlyItselfAndIsTriedAgainIfItsCauseMayPass() throws IOException {
    site.serve(new FbiSite(2))
        .serve("/robots.txt", ok("User-agent: *\nDisallow: /private"))
        .serve("/withdrawn", temporaryRedirect("/"))
        .serve("/", Site.html("<p>" + PROSE))
        .serve("/file", ok("%PDF-1.7"))
        .serve("/picture", ok().withHeader("Content-Type", "image/png"))
        .serve("/empty", Site.html("<p>Menu"))
        .serve("/huge", Site.html("x".repeat(3000)))
        .serve("/away", temporaryRedirect("https://elsewhere.example/b"))
        .serve(
            "/check", Site.html("<meta http-equiv=refresh content='5; URL=/check?bm-verify=1'>"));
    list(
        FbiSite.url(2),
        FbiSite.url(1),
        "/gone",
        "/a.pdf",
        "/file",
        "/picture",
        "/empty",
        "/huge",
        "/private",
        "/away",
        "/check",
        "/withdrawn",
        "https://elsewhere.example/a",
        "mailto:a@b");
    site.serve(FbiSite.RELEASE + 1, status(500));
    crawl("--set", "max-page-size=2KiB");
    assertThat(out.urls()).containsExactly(FbiSite.url(2));
    assertThat(out.failures())
        .map(row -> row.replace("https://www.fbi.gov", ""))
        .containsExactly(
            "https://elsewhere.example/a,,host_not_allowed",
            "/a.pdf,,pdf",
            "/away,302,host_not_allowed",
            "/check,200,blocked",
            FbiSite.RELEASE + "1,500,server_error",
            "/empty,200,no_text",
            "/file,200,pdf",
            "/gone,404,not_found",
            "/huge,200,too_large",
            "/picture,200,not_html",
            "/private,,robots_disallowed",
            "/withdrawn,200,not_found",
            "mailto:a@b,,bad_url");
    assertThat(out.counts())
        .containsEntry("left_out_pdf", 2L)
        .containsEntry("failed_server_error", 1L);

    site.mend();
    list(FbiSite.url(2)); // The listing has moved on.
    crawl("--set", "max-page-size=2KiB");
    assertThat(site.asked("/"))
        .filteredOn(url -> !url.startsWith(FbiSite.TODAY))
        .containsExactlyInAnyOrder("/robots.txt", "/check", FbiSite.RELEASE + 1);
    assertThat(out.urls()).isEqualTo(newestFirst(2, 1));
    assertThat(out.failures()).noneMatch(row -> row.contains("server_error"));
    assertThat(out.counts()).containsEntry("retried", 3L);
  }

  @Test
  void failsWhenEveryNewPageFailsButNotForOldFailuresAlone() throws IOException {
    list("/a", "/b");
    site.serve("/a", status(500)).serve("/b", Site.html("<main><b>Short news</b></main>"));
    assertThatThrownBy(this::crawl)
        .isInstanceOf(UserError.class)
        .hasMessageContaining("Every page that was tried for the first time failed (2 pages)");
    assertThat(out.failures()).hasSize(2);
    assertThat(out.succeeded()).isFalse();
    crawl();
    assertThat(out.succeeded()).isTrue();
    crawl("--set", "page.body=main b");
    assertThat(out.articles()).map(Article::body).containsExactly("Short news");
  }

  @Test
  void stopsAfterAFewBlocksInARowAndGetsEverythingOnceTheyAreLifted() throws IOException {
    site.serve(new FbiSite(30))
        .serve(
            hit ->
                hit.path().startsWith(FbiSite.RELEASE)
                    ? Site.html("<title>Attention Required! | Cloudflare</title><p>" + PROSE)
                    : null);
    assertThatThrownBy(() -> crawl("--delay", "100ms"))
        .hasMessageContainingAll("blocked 3 requests in a row", "--source doj");
    assertThat(site.asked(FbiSite.RELEASE)).hasSizeBetween(3, 6);
    assertThat(out.articles()).isEmpty();
    assertThat(out.counts()).containsKey("not_tried");
    site.mend();
    crawl();
    assertThat(out.urls()).containsExactlyInAnyOrderElementsOf(newestFirst(30, 1));
    assertThat(out.failures()).isEmpty();
  }

  @Test
  void givesUpOnAHostThatIsDown() throws IOException {
    site.serve(new FbiSite(200))
        .serve(hit -> hit.path().startsWith(FbiSite.RELEASE) ? status(502) : null);
    assertThatThrownBy(() -> crawl("--set", "retries=0", "--set", "max-connections=1"))
        .hasMessageContaining("failed for 50 pages in a row");
    assertThat(out.counts())
        .containsEntry("failed_server_error", 50L)
        .containsEntry("not_tried", 10L);
  }

  @Test
  void aPageThatIsLeftOutMakesRoomUnderTheLimitAndOneThatMayComeKeepsItsPlace() throws IOException {
    site.serve(new FbiSite(4));
    list("/a.pdf", FbiSite.url(4), FbiSite.url(3), FbiSite.url(2), FbiSite.url(1));
    site.serve(FbiSite.RELEASE + 3, status(503));
    crawl("--max-articles", "3");
    site.mend();
    crawl("--max-articles", "3");
    assertThat(out.urls()).containsExactlyInAnyOrderElementsOf(newestFirst(4, 2));
  }

  @Test
  void followsEntriesToTheJusticeDepartmentAndReadsItsLayoutsAndUnknownOnes() throws IOException {
    list(
        "/moved",
        "https://www.justice.gov/usao-ndoh/pr/old",
        "https://www.justice.gov/opa/pr/new",
        "/contact-us/field-offices/newyork/news/other");
    site.serve("/moved", temporaryRedirect("https://www.justice.gov/usao-ndoh/pr/old"))
        .serve(
            "/usao-ndoh/pr/old",
            Site.html(
                "<h1>Justice News</h1><h1 id=node-title>Old</h1><span class=date-display-single>Monday, March 2, 2020</span><div class=field--name-field-pr-body><p>Are you a robot?<p>Two.</div><p>Updated"))
        .serve(
            "/opa/pr/new",
            Site.html(
                "<h1 class=page-title>New</h1><div class=node-date><time datetime=2024-05-06T12:00:00Z>Monday</time></div><div class=field_body><ul><li>One.<li>Two.</ul></div>"))
        .serve(
            "/contact-us/field-offices/newyork/news/other",
            Site.html(
                "<meta name=DC.date.created content=2025-01-02T15:30:00+00:00><nav><a href=/>Home</a></nav><article><h1>Other</h1><p>"
                    + PROSE
                    + "</article>"));
    crawl();
    assertThat(out.articles())
        .extracting(
            Article::title,
            article -> article.published().toString(),
            Article::section,
            Article::body)
        .containsExactly(
            tuple("Old", "2020-03-02T00:00:00Z", "USAO-NDOH", "Are you a robot?\n\nTwo."),
            tuple("New", "2024-05-06T12:00:00Z", "Office of Public Affairs", "One.\n\nTwo."),
            tuple("Other", "2025-01-02T15:30:00Z", "New York", PROSE));
    assertThat(out.counts()).containsEntry("repeated", 1L);
    crawl();
    assertThat(site.asked("/"))
        .allMatch(url -> url.startsWith(FbiSite.TODAY) || url.equals("/robots.txt"));
  }

  @Test
  void eachHostsDelayHoldsAcrossTasksBatchesAndRedirectsFromAnotherHost() throws IOException {
    try (Site other = new Site().serve(new FbiSite(0))) {
      site.serve(new FbiSite(0))
          .serve(
              hit ->
                  hit.path().startsWith("/to/")
                      ? temporaryRedirect(other.url() + FbiSite.RELEASE + hit.path().substring(4))
                      : null);
      list(
          IntStream.rangeClosed(1, 12)
              .mapToObj(
                  n ->
                      List.of("/to/" + n, FbiSite.url(n), other.url() + FbiSite.RELEASE + n)
                          .get(n % 3))
              .toArray(String[]::new));
      crawl(
          "--delay",
          "60ms",
          "--set",
          "allowed-hosts=" + other.host(),
          "--set",
          "batch-size=5",
          "--set",
          "batch-time=1ms");
      assertThat(out.articles()).hasSize(12);
      assertThat(other.asked("/")).hasSize(9);
      assertThat(List.of(site.shortestGap(), other.shortestGap()))
          .allMatch(gap -> gap.toMillis() >= 60);
    }
  }

  @Test
  void hostsAreVisitedAtTheSameTimeWithNoMoreConnectionsThanAllowed() throws IOException {
    // Each request is answered only once four are open, or else after a long wait.
    CountDownLatch four = new CountDownLatch(4);
    FbiSite fbi = new FbiSite(0);
    Site.Handler meeting =
        hit -> {
          if (!hit.path().startsWith(FbiSite.RELEASE)) {
            return null;
          }
          four.countDown();
          try {
            return four.await(20, TimeUnit.SECONDS) ? fbi.answer(hit) : notFound();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
        };
    try (Site other = new Site().serve(meeting)) {
      site.serve(meeting);
      list(
          IntStream.rangeClosed(1, 8)
              .mapToObj(n -> (n <= 4 ? "" : other.url()) + FbiSite.RELEASE + n)
              .toArray(String[]::new));
      crawl("--set", "allowed-hosts=" + other.host(), "--set", "max-connections=2");
      assertThat(out.articles()).hasSize(8);
      assertThat(
              Stream.concat(site.hits().stream(), other.hits().stream())
                  .filter(hit -> hit.path().startsWith(FbiSite.RELEASE))
                  .sorted(Comparator.comparingLong(Site.Hit::nanos))
                  .limit(4)
                  .map(hit -> hit.path().substring(FbiSite.RELEASE.length())))
          .containsExactlyInAnyOrder("1", "2", "5", "6");
    }
  }

  @Test
  void theReportShowsMonthsSectionsAdditionsAndFailuresWithTextAsText() throws IOException {
    list("/a", "/gone");
    site.serve(
        "/a",
        Site.html(
            "<meta name=location content='&lt;i>Erie'><meta name=releaseDate content=2015/10/08><h1 class=documentFirstHeading>&lt;b>Bold</h1><div id=parent-fieldname-text>Text"));
    crawl();
    assertThat(Files.readString(out.folder().resolve("report.html")))
        .contains(
            "By month",
            "2015-10",
            "By section",
            "2015-10-08, &lt;i&gt;Erie",
            "It added 1 article.",
            "&lt;b&gt;Bold",
            "not_found")
        .doesNotContain("<b>Bold", "<i>Erie");
  }
}
