package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class BodiesTest extends TimesCase {
  private static final Layout LAYOUT = Layout.read(new Settings(NytCollector.NAME, List.of()));

  private static String body(String html) {
    return LAYOUT.extract(Jsoup.parse(html), new Lead("", null, null, DateRange.ALL)).body();
  }

  @Test
  void fillsInStoredArticlesWithoutAKeyAndKeepsWhatTheApiSaid() throws IOException {
    times.publish("art", 12, "2020-01-01T00:00:00Z", Duration.ofHours(1));
    collect("--query", "art");
    useKey(Map.of());
    collect("--bodies", "--max-articles", "5");
    collect("--bodies");
    assertThat(site.asked(TimesSite.STORY)).hasSize(7);
    assertThat(out.counts())
        .containsEntry("bodies_added", 7L)
        .containsEntry("articles", 12L)
        .containsEntry("without_body", 0L);
    assertThat(out.articles())
        .hasSize(12)
        .first()
        .extracting(Article::title, Article::summary, Article::body, Article::language)
        .containsExactly(
            "News of art, part 12", "What happened in art this week.", TimesSite.text(12), "en");
  }

  @Test
  void aBlockStopsTheRunAndLeavesTheArticlesForLater() throws IOException {
    times.publish("art", 30, "2020-01-01T00:00:00Z", Duration.ofHours(1));
    site.serve(
        hit ->
            hit.path().startsWith(TimesSite.STORY)
                ? Site.html("<p id=cmsg>Please enable JS and disable any ad blocker")
                : null);
    assertThatThrownBy(() -> collect("--query", "art", "--bodies", "--set", "max-connections=1"))
        .hasMessageContainingAll("blocked 3 requests in a row", "without --bodies");
    assertThat(out.articles()).hasSize(30).allMatch(article -> article.body() == null);
    assertThat(out.failures()).hasSize(3).allMatch(row -> row.endsWith(",200,blocked"));
    site.mend();
    collect("--query", "art", "--bodies");
    assertThat(out.articles()).hasSize(30).allMatch(article -> article.body() != null);
    assertThat(out.failures()).isEmpty();
    assertThat(site.asked("api-key")).allMatch(url -> url.startsWith(TimesSite.SEARCH));
  }

  @Test
  void retriesKeepToTheDatesAndTheLimit() throws IOException {
    times.publish("art", 6, "2020-01-01T12:00:00Z", Duration.ofDays(1));
    site.serve(hit -> hit.path().matches(".*story-[1-5]") ? status(500) : null);
    collect("--query", "art", "--bodies");
    site.mend();
    collect("--bodies", "--from", "2020-01-02", "--until", "2020-01-03");
    assertThat(site.asked(TimesSite.STORY)).containsExactly(TimesSite.STORY + 2);
    collect("--bodies", "--max-articles", "3");
    assertThat(site.asked(TimesSite.STORY)).hasSize(3);
    assertThat(out.failures()).hasSize(1);
  }

  @Test
  void anOldStoryOnSeveralPagesComesWhole() throws IOException {
    times.publish("art", 1, "2008-01-01T00:00:00Z", Duration.ZERO);
    site.serve(
            TimesSite.STORY + 1,
            Site.html(
                "<div id=article><div class=articleBody><p>One.</div><div id=pageLinks><a href='?pagewanted=2'>Next</a></div></div>"))
        .serve(
            TimesSite.STORY + "1?pagewanted=all",
            Site.html(
                "<div id=article><h1>Title</h1><div class=byline>By Me</div><p>One.<p>Two.</div>"));
    collect("--query", "art", "--bodies");
    assertThat(out.articles()).map(Article::body).containsExactly("One.\n\nTwo.");
  }

  @Test
  void takesTheStoryAndNothingAroundIt() {
    assertThat(
            body(
                """
        <section name=articleBody><div class=StoryBodyCompanionColumn><div>
          <p><em>[Get <a href=/n>the newsletter</a>.]</em><p>First, with <a href=/a>a link</a> and <em>stress</em>.
          <p>Advertisement<h2>A heading</h2><div role=complementary><p>Latest updates</div><p><em>An aside in italics.</em>
        </div></div><section class=interactive-embedded><p>$915 billion</section><div id=story-ad-1-wrapper><p>Buy</div>
        <div class=StoryBodyCompanionColumn><blockquote><p>A quotation.</blockquote><ul><li>An item.</ul>
          <p>The Associated Press reported from Kabul that it was over.<p>Ana de Souza and J. R. Li contributed reporting from Lima.
        </div></section>
        """))
        .isEqualTo(
            String.join(
                "\n\n",
                "First, with a link and stress.",
                "A heading",
                "An aside in italics.",
                "A quotation.",
                "An item.",
                "The Associated Press reported from Kabul that it was over."));
    assertThat(
            body(
                "<div class=story-body><p class=story-body-text>One.<p>Advertisement</div><div class=story-body><p class=story-body-text>Two.</div>"))
        .isEqualTo("One.\n\nTwo.");
    assertThat(
            body(
                "<div itemprop=articleBody><p itemprop=articleBody>One.</div><p itemprop=articleBody>Two."))
        .isEqualTo("One.\n\nTwo.");
  }
}
