package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataTest {
  private static final String TEXT =
      "The harbour bridge reopened on Monday after three years of repairs and a long quarrel.";
  private static final ExtractedArticle BRIDGE =
      new ExtractedArticle(
          "Bridge reopens",
          Instant.parse("2021-03-04T08:30:00Z"),
          "Local",
          List.of("Ann Lee", "Bo Ek"),
          "Repairs & quarrels",
          TEXT,
          "en");

  @Test
  void readsAJsonLdGraphAndFollowsItsReferences() {
    String json =
        """
        [{"@graph": [
          {"@type": "WebPage", "description": "Not this", "inLanguage": "en-GB"},
          {"@type": ["NewsArticle"], "headline": "Bridge reopens", "articleSection": ["Local", "Roads"],
           "datePublished": "2021-03-04T09:30:00+01:00", "description": "Repairs &amp; quarrels",
           "author": [{"@id": "#ann"}, "Bo Ek"]},
          {"@type": "Person", "@id": "#ann", "name": "Ann Lee"}]}]
        """;
    assertThat(extract(script(json))).isEqualTo(BRIDGE);
  }

  @Test
  void readsMetaTags() {
    String head =
        """
        <meta property=og:title content="Bridge reopens"><meta property=og:locale content=en_US>
        <meta property=article:published_time content=2021-03-04T08:30:00Z>
        <meta property=article:section content=Local><meta name=Author content="By Ann Lee and Bo Ek">
        <meta name=description content=" Repairs &amp;amp;  quarrels">
        """;
    assertThat(extract(head)).isEqualTo(BRIDGE);
  }

  @Test
  void readsMicrodata() {
    String top =
        """
        <html lang=EN><meta name=description content="Repairs &amp; quarrels">
        <header><span itemprop=articleSection>Local</span><h1>Bridge reopens</h1>
        <span itemprop=author><span itemprop=name>Ann Lee</span>, editor</span>
        <span itemprop=author>Bo Ek</span>
        <time itemprop=datePublished datetime=2021-03-04T08:30Z>Thursday</time></header>
        """;
    assertThat(extract(top)).isEqualTo(BRIDGE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/*<![CDATA[*/ {'@type': 'Article', 'headline': 'Bridge reopens'} /*]]>*/",
        "{'@type': 'Article', 'headline': 'Bridge\nreopens',};",
        "{'@type': 'WebSite'} {'@type': 'Article', 'headline': 'Bridge reopens'}",
        "{'@type': 'Article', 'headline': 'Bridge reopens', 'description': 'A 'great' day'}",
        "{'@type': 'Article', 'headline': 'Bridge reopens', 'author': [{"
      })
  void salvagesBrokenJsonLd(String json) {
    ExtractedArticle article = extract(script(json.replace('\'', '"')));
    assertThat(article.title()).isEqualTo("Bridge reopens");
    assertThat(article.summary()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<title>Bridge reopens - The Gazette</title>",
        "<title>gazette.example » Bridge reopens</title>",
        "<title>Opinion | Bridge reopens | Anything</title>",
        "<title>Bridge reopens – Town Talk</title><meta property=og:site_name content='Town Talk'>",
        "<title>Bridge reopens - Unknown</title><h1>Logo</h1><h2>Bridge reopens</h2>",
        "<title>Bridge reopens</title><meta property=og:title content=Gazette>"
      })
  void takesTheNameOfTheSiteOffTheTitle(String head) {
    assertThat(extract(head).title()).isEqualTo("Bridge reopens");
  }

  @Test
  void keepsADashThatBelongsToTheTitle() {
    assertThat(extract("<title>Bridge reopens - at last - Gazette</title>").title())
        .isEqualTo("Bridge reopens - at last");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=byline>By Ann Lee | 4 March</div>",
        "<div class=byline>Written by <a href=/author/ann>Ann Lee</a>, transport editor</div>",
        "<div><a rel=author href=/ann>Ann Lee</a></div>",
        "<meta name=author content=https://social.example/ann><p class=author>Von Ann Lee</p>"
      })
  void findsTheNameInAByline(String byline) {
    assertThat(extract("<h1>Bridge</h1>" + byline).authors()).containsExactly("Ann Lee");
  }

  @Test
  void takesNoCreditsFromComments() {
    ExtractedArticle article =
        ArticleExtractor.extract(
            Jsoup.parse(
                "<p>"
                    + TEXT
                    + "<div id=comments><b class=author>Troll</b><time>2021-03-05</time>"));
    assertThat(article.authors()).isEmpty();
    assertThat(article.published()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><time class=updated>2021-05-06</time> <time>2021-03-04 08:30</time></div>",
        "<div class=post-date>March 4, 2021 at 8:30 am</div>",
        "<div>4 March 2021, 08:30</div>",
        "<meta name=pubdate content=2021-03-04><meta name=publishdate content=2021-03-04T08:30Z>"
      })
  void findsTheTimeOfPublication(String markup) {
    assertThat(extract("<h1>Bridge</h1>" + markup).published()).isEqualTo(BRIDGE.published());
  }

  @ParameterizedTest
  @CsvSource({
    "/2021/03/04/bridge, 2021-03-04T00:00:00Z",
    "/bridge-20210304.html, 2021-03-04T00:00:00Z",
    "/2021/03/bridge,",
    "/story/2021030412,"
  })
  void fallsBackOnTheDateInTheUrl(String path, Instant expected) {
    assertThat(ArticleExtractor.extract(Jsoup.parse("", "https://a.example" + path)).published())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"pt-BR, pt", "zh_Hans, zh", "fil, fil", "iw, he", "und,", "english,", "{{lang}},"})
  void reducesTheLanguageToItsPrimaryCode(String declared, String expected) {
    assertThat(ArticleExtractor.extract(Jsoup.parse("<html lang='" + declared + "'>")).language())
        .isEqualTo(expected);
  }

  private static String script(String json) {
    return "<script type=application/ld+json>" + json + "</script>";
  }

  private static ExtractedArticle extract(String top) {
    return ArticleExtractor.extract(
        Jsoup.parse(top + "<p>" + TEXT, "https://www.gazette.example/bridge"));
  }
}
