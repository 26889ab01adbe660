package dev.newsmill.extract;

import static dev.newsmill.extract.StoryPage.extract;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TitleFinderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<title>Ferry sinks | SITE</title><article><h1>Ferry sinks</h1>",
        "<title>SITE | Ferry sinks</title><h1>Ferry sinks</h1>",
        "<title>SITE: Ferry sinks</title><h1>Ferry sinks</h1>",
        "<title>Ferry sinks, SITE</title><h1>Ferry sinks</h1>",
        "<title>Ferry sinks | SITE</title>",
        "<title>SITE | Ferry sinks</title>",
        "<title>Ferry sinks - SITE</title>",
        "<meta property=og:title content='Ferry sinks – SITE'><header><h1>Ferry sinks</h1></header>",
        "<title>Ferry sinks - SITE</title><header><h1>SITE</h1></header><h2>Ferry sinks</h2>",
        "<title>Ferry sinks - SITE</title><h1>SITE</h1><article><h2>Ferry sinks</h2>",
        "<title>SITE » Ferry sinks</title><h1><a href=/>SITE</a></h1>",
        "<title>SITE</title><article><h1>Ferry sinks</h1>",
        "<title>SITE</title><meta property=og:site_name content='SITE'><h1>SITE</h1><article><h2>Ferry sinks</h2>",
        "<title>SITE</title><a href=/>SITE</a><h1>SITE</h1><div><h2>Ferry sinks</h2>",
        "<title>SITE</title><a href=/>SITE</a><aside><h2>Tides</h2></aside><h2>Ferry sinks</h2>",
        "<title>SITE - First with the news</title><a href=/>SITE</a><p class=headline>Ferry sinks</p>",
        "<title>SITE</title><table><tr><td><font size=+2>Ferry sinks</font><br>4 May 2003<br><br>",
        "<title>SITE - Ferry sinks</title><a href=/>SITE</a><p class=section-title>Local news</p>",
        "<title>Ferry sinks - SITE - News from the coast</title><a href=/>SITE</a>"
      })
  void neverTakesOrKeepsTheNameOfTheSite(String top) {
    String page = top.replace("SITE", "The Sellin Evening Advertiser and Post") + "TEXT";

    assertThat(extract(page).title()).isEqualTo("Ferry sinks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h1><span class=kicker>Shipping</span>Ferry sinks off Sellin</h1>",
        "<title>Ferry sinks off Sellin</title><h1><span>Shipping</span> Ferry sinks off Sellin</h1>",
        "<title>Sellin ferry disaster: what we know</title><h1>Ferry sinks off Sellin</h1>",
        "<title>Ferry sinks off Sellin</title><h1>Our newsletter</h1>",
        "<title>Ferry sinks off Sellin</title><h1>Ferry sinks <em>off</em> Sellin</h1>"
      })
  void takesTheHeadlineWithoutItsKicker(String top) {
    assertThat(extract(top + "TEXT").title()).isEqualTo("Ferry sinks off Sellin");
  }

  @Test
  void takesTheTitleOnWhichANewsroomsMetadataAgree() {
    String page =
        """
        <meta property=og:title content="Sellin: Ferry sinks"><script type=application/ld+json>
        {"@type": "NewsArticle", "headline": "Sellin: Ferry sinks"}</script><h1>Ferry sinks</h1>TEXT
        """;

    assertThat(extract(page).title()).isEqualTo("Sellin: Ferry sinks");
  }
}
