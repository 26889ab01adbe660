package dev.newsmill.feedcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.permanentRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends FeedCase {
  private static ResponseDefinitionBuilder canonical(String url, int story) {
    return NewsSite.page(
        "<link rel=canonical href='" + url + "'>", "Press release details", NewsSite.text(story));
  }

  @Test
  void theFeedSuppliesWhatThePageLacks() throws IOException {
    String item =
        "<item><title>Feed's title</title><link>%s</link><pubDate>Tue, 05 Mar 2024 18:30:00 +0100</pubDate><category>Town</category><dc:creator>Ada Okafor</dc:creator><description>Feed's summary</description><content:encoded>Feed's text</content:encoded></item>";
    site.serve(
            NewsSite.FEED,
            NewsSite.rss(item.formatted("/day"), item.formatted("/own"), item.formatted("/app")))
        .serve(
            "/day",
            NewsSite.page(
                "<meta property=article:published_time content=2024-03-05>",
                "A day alone",
                NewsSite.text(1)))
        .serve(
            "/own",
            NewsSite.page(
                "<meta property=article:published_time content=2024-03-05T09:15:00Z><meta property=article:section content=Politics><meta name=author content='Ben Ito'><meta name=description content='Its own'>",
                "All of its own",
                NewsSite.text(2)))
        .serve("/app", Site.html("<title>The App</title><div id=root></div>"));
    collectFeed();
    assertThat(out.articles())
        .map(
            it ->
                Stream.of(
                        it.title(),
                        it.published(),
                        it.section(),
                        it.authors(),
                        it.summary(),
                        it.body())
                    .toList()
                    .toString())
        .containsExactlyInAnyOrder(
            "[A day alone, 2024-03-05T17:30:00Z, Town, [Ada Okafor], Feed's summary, "
                + NewsSite.text(1)
                + "]",
            "[All of its own, 2024-03-05T09:15:00Z, Politics, [Ben Ito], Its own, "
                + NewsSite.text(2)
                + "]",
            "[Feed's title, 2024-03-05T17:30:00Z, Town, [Ada Okafor], Feed's summary, Feed's text]");
  }

  @Test
  void leavesOutWhatIsNoArticleOrForbiddenAndAsksNoMore() throws IOException {
    news.publish(2);
    list(
        "/story/1",
        "/story/2",
        "/section",
        "/missing",
        "/paper.pdf",
        "/withdrawn",
        "mailto:desk@example.org");
    String teasers =
        IntStream.range(0, 20)
            .mapToObj(
                "<li><h2><a href=/story/%1$s>Council approves a new plan, number %1$s</a></h2></li>"
                    ::formatted)
            .collect(Collectors.joining());
    site.serve("/robots.txt", ok("User-agent: *\nDisallow: /story/2"))
        .serve("/section", Site.html("<title>Town</title><h1>Town</h1><ul>" + teasers + "</ul>"))
        .serve(
            "/missing",
            NewsSite.page("", "Page not found", "The page you are looking for is gone."))
        .serve("/withdrawn", temporaryRedirect("/"));
    collectFeed();
    assertThat(paths()).containsExactly("/story/1");
    assertThat(failures())
        .containsExactly(
            "/missing,200,not_article",
            "/paper.pdf,,pdf",
            "/section,200,not_article",
            "/story/2,,robots_disallowed",
            "/withdrawn,302,not_found");
    assertThat(out.counts()).containsEntry("unreadable_records", 1L);
    collectFeed();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
  }

  @Test
  void oneArticleBehindManyLinksIsStoredOnce() throws IOException {
    news.publish(1);
    site.serve("/go", permanentRedirect("/story/1?utm_source=rss"))
        .serve(
            "/amp/1",
            NewsSite.page(
                "<link rel=canonical href=/story/1>", "Another headline", NewsSite.text(9)))
        .serve("/town/plan", NewsSite.page("", "Council approves plan 1", NewsSite.text(1)))
        .serve(
            "/p",
            NewsSite.page(
                "<link rel=canonical href=/story/1>",
                "Council approves plan 1",
                NewsSite.text(1) + " An update follows."));
    list("/story/1?at_medium=RSS&amp;ref=rss", "/story/1/", "/go");
    collectFeed();
    list("/story/1#comments", "/go", "/amp/1", "/town/plan", "/p?id=7");
    collectFeed();
    assertThat(paths()).containsExactly("/story/1");
    collectFeed();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
  }

  @Test
  void aWrongCanonicalLinkLosesNoArticle() throws IOException {
    list("/a", "/b", "/press-release-details?id=1", "/press-release-details?id=2");
    site.serve("/a", canonical("/a", 1))
        .serve("/b", canonical("/a", 2))
        .serve("/press-release-details?id=1", canonical("/press-release-details", 3))
        .serve("/press-release-details?id=2", canonical("/press-release-details", 4));
    collectFeed();
    assertThat(paths())
        .containsExactlyInAnyOrder(
            "/a", "/b", "/press-release-details?id=1", "/press-release-details?id=2");
  }

  @Test
  void behindAPaywallTheTitleAndSummaryAreKept() throws IOException {
    String locked =
        "<script type=application/ld+json>{\"@type\": \"NewsArticle\", \"isAccessibleForFree\": \"False\"}</script>";
    list("/402", "/403", "/declared", "/teaser", "/login-first", "/metered");
    site.serve("/402", status(402))
        .serve("/403", Site.html("<p>Subscribe to read this story.").withStatus(403))
        .serve("/declared", NewsSite.page(locked, "Locked", NewsSite.text(1)))
        .serve(
            "/teaser",
            NewsSite.page(
                "", "Teaser", NewsSite.text(2) + "<div>Subscribe to continue reading.</div>"))
        .serve("/login-first", temporaryRedirect("/account/login?next=1"))
        .serve(
            "/metered",
            NewsSite.page(
                locked,
                "Metered",
                "Subscribe to read more. "
                    + IntStream.range(0, 12)
                        .mapToObj(NewsSite::text)
                        .collect(Collectors.joining("<p>"))));
    collectFeed();
    assertThat(out.articles())
        .hasSize(6)
        .filteredOn(article -> article.body() == null)
        .map(article -> article.title() + "; " + article.summary())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("/402", "/403", "/declared", "/teaser", "/login-first")
                .map("About %1$s; In short: %1$s"::formatted)
                .toList());
    assertThat(sources("status", "added", "added_without_body")).containsExactly("paywall 6 5");
    collectFeed();
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
  }

  @Test
  void aBlockIsRespectedAndTheBodiesComeOnceItIsLifted() throws IOException {
    news.publish(8);
    site.serve(
        hit ->
            hit.path().startsWith(NewsSite.STORY)
                ? Site.html("<title>Just a moment...</title>")
                : null);
    assertThat(collectFeed("--set", "max-connections=1").out()).contains("8 with no body");
    assertThat(site.asked(NewsSite.STORY)).hasSize(3);
    assertThat(sources("status", "added")).containsExactly("blocked 8");

    site.mend();
    collectFeed();
    assertThat(out.articles()).hasSize(8).allMatch(article -> article.body() != null);
    assertThat(failures()).isEmpty();
    assertThat(sources("status")).containsExactly("unchanged");
  }

  @Test
  void noPagesAsksOnlyForTheFeedAndALaterRunMayAddTheBodies() throws IOException {
    news.publish(2);
    collectFeed("--no-pages");
    assertThat(site.asked("/")).containsExactly("/robots.txt", NewsSite.FEED);
    assertThat(out.articles())
        .allMatch(article -> article.body() == null && article.published() != null)
        .map(Article::summary)
        .containsExactlyInAnyOrder("Summary 1", "Summary 2");
    collectFeed();
    assertThat(out.articles())
        .map(Article::body)
        .containsExactlyInAnyOrder(NewsSite.text(1), NewsSite.text(2));
  }

  @Test
  void aFailedPageIsTriedAgainAfterItHasLeftTheFeedButNotForEver() throws IOException {
    news.publish(3);
    site.serve("/story/1", status(500)).serve("/story/2", status(500));
    collectFeed();
    assertThat(failures())
        .containsExactly("/story/1,500,server_error", "/story/2,500,server_error");

    site.mend();
    list();
    collectFeed();
    assertThat(out.articles()).map(Article::summary).containsExactly("Summary 3", "Summary 2");

    collectFeed("--set", "keep-failures=1ms");
    assertThat(site.asked(NewsSite.STORY)).isEmpty();
    assertThat(out.counts())
        .containsEntry("articles", 3L)
        .containsEntry("without_body", 1L)
        .containsEntry("failures", 0L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/plans", "/challenge", "/abroad"})
  void storiesThatRedirectToOneNoticeStayApart(String notice) throws IOException {
    news.publish(4);
    site.serve(
            "/plans", NewsSite.page("", "Our plans", NewsSite.text(0) + " Subscribe to continue."))
        .serve("/challenge", status(403))
        .serve("/abroad", NewsSite.page("", "A word to our readers abroad", NewsSite.text(0)))
        .serve(hit -> hit.path().startsWith(NewsSite.STORY) ? temporaryRedirect(notice) : null);
    collectFeed();
    assertThat(paths()).containsExactlyInAnyOrder("/story/1", "/story/2", "/story/3", "/story/4");
    assertThat(out.counts()).containsEntry("without_body", 4L);
    site.mend();
    collectFeed("--set", "paywall.phrases=other");
    assertThat(out.counts()).containsEntry("articles", 4L).containsEntry("without_body", 0L);
  }

  @Test
  void anEditedHeadlineAndSlugAreNoNewArticle() throws IOException {
    String item =
        "<item><link>%s</link><guid isPermaLink='false'>post-17</guid><pubDate>2024-03-05T10:00:00Z</pubDate></item>";
    for (int edit = 1; edit <= 2; edit++) {
      site.serve(NewsSite.FEED, NewsSite.rss(item.formatted("/slug-" + edit)))
          .serve("/slug-" + edit, NewsSite.page("", "Headline " + edit, NewsSite.text(edit)));
      collectFeed();
    }
    assertThat(paths()).containsExactly("/slug-1");
  }

  @Test
  void withoutABodyTheTitleAndExactTimeTellAnArticleUnlessAFeedRepeatsThem() throws IOException {
    String item =
        "<item><title>%s</title><link>%s</link><pubDate>2024-03-05T10:00:00Z</pubDate></item>";
    site.serve(
            NewsSite.FEED,
            NewsSite.rss(
                item.formatted("Bridge opens", "/bridge"),
                item.formatted("Notice", "/n?ns_id=1"),
                item.formatted("Notice", "/n?ns_id=2")))
        .serve("/other.rss", NewsSite.rss(item.formatted("Bridge opens", "/?p=1")));
    collectFeed("--feed", site.url() + "/other.rss", "--no-pages");
    assertThat(paths()).containsExactly("/bridge", "/n?ns_id=1", "/n?ns_id=2");
  }

  @Test
  void aPageBehindAPaywallStillGivesItsHeadlineAndDate() throws IOException {
    site.serve(
        NewsSite.FEED,
        ok("<urlset><url><loc>/2023</loc></url><url><loc>/2024</loc></url></urlset>"));
    for (String year : List.of("2023", "2024")) {
      String date =
          "<meta property=article:published_time content=%s-03-05T10:00:00Z>".formatted(year);
      site.serve(
          "/" + year,
          NewsSite.page(
              date,
              "The plan for " + year,
              NewsSite.text(0) + " This post is for subscribers only."));
    }
    collectFeed("--from", "2024-01-01");
    assertThat(out.articles())
        .map(it -> it.title() + " " + it.body())
        .containsExactly("The plan for 2024 null");
  }

  @Test
  void aPageThatWasNotThereYetGetsOneMoreTryAnHourLater() throws IOException {
    news.publish(2);
    site.serve("/story/1", status(404));
    collectFeed();
    site.mend();
    for (Path file : Released.list(out.folder().resolve("_state/failures"))) {
      String earlier = "\"fetched\":\"" + Instant.now().minus(Duration.ofHours(2));
      Files.writeString(file, Files.readString(file).replaceAll("\"fetched\":\"[^\"]+", earlier));
    }
    collectFeed();
    assertThat(paths()).containsExactly("/story/2", "/story/1");
  }
}
