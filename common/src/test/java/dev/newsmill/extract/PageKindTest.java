package dev.newsmill.extract;

import static dev.newsmill.extract.InventedPages.STORY_URL;
import static dev.newsmill.extract.InventedPages.extract;
import static dev.newsmill.extract.InventedPages.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageKindTest {
  private static final String SITE = "https://courier.example";
  private static final String MENU =
      "<div id=menu>" + repeat(9, "<li><a href=/$N>Part $N</a>") + "</div>";
  private static final String FOOTER = "<footer><p>$X $X</footer>";
  private static final String HEADLINE = "<h1>Harbour bridge reopens after repairs</h1>";
  private static final String BYLINE = "<p>By Ida Brandt, 20 May 2024</p>";
  private static final String TEASERS = repeat(12, "<div><h3>$A</h3><p>$X</div>");
  private static final String CLAIMS =
      """
      <meta property=og:type content=article>
      <script type=application/ld+json>[{"@type": "NewsArticle"}, {"@type": "NewsArticle"}]</script>
      """;

  static Stream<Named<String>> listings() {
    String post = "<div class=entry-content><p>$N $1<p>$N $2<p>$N $3<p>$N $4<p>$X</div>";
    return Stream.of(
        named("section", "<h1>Sport</h1>" + TEASERS),
        named("section with a description", "<h1>Sport</h1><p>$X</p><div>" + TEASERS + "</div>"),
        named("description among the teasers", "<h1>Sport</h1><p>$X</p>" + TEASERS),
        named("front with no heading", TEASERS),
        named("section that claims to be an article", CLAIMS + "<h1>Sport</h1>" + TEASERS),
        named("search", "<h1>Search results for “harbour bridge repairs”</h1>" + TEASERS),
        named(
            "lead story",
            "<div><h1><a href=/lead>Bridge reopens after repairs</a></h1><p>$1</div>" + TEASERS),
        named("headlines only", "<h1>May 2024</h1><ul>" + repeat(20, "<li>20 May $A")),
        named("headings and texts in turn", "<h1>News</h1>" + repeat(8, "<h2>$A</h2><p>$X")),
        named("texts above their links", "<h1>News</h1>" + repeat(8, "<div><p>$X<p>$A</div>")),
        named(
            "titles with a button",
            "<h1>News</h1>" + repeat(8, "<div><h2>$H</h2><p>$X<p><a href=/$N>Read more</a></div>")),
        named("titles and texts in one line", "<h1>News</h1>" + repeat(10, "<p>$A<br>$X")),
        named(
            "latest news",
            "<h1>Latest</h1>" + repeat(15, "<div><time>10:$N</time><h3>$A</h3><p>$X</div>")),
        named(
            "card grid",
            repeat(9, "<a class=card href=/$N><img src=a.jpg><h3>$H</h3><p>$X</p></a>")),
        named(
            "cards under a link",
            repeat(9, "<div><a href=/$N><img src=a.jpg></a><h3>$H</h3><p>$X</div>")),
        named(
            "whole posts with subheadings",
            repeat(4, "<article><h2>$A</h2><h2>How the vote was lost</h2>" + post + "</article>")),
        named(
            "cards under an empty link",
            "<h1>Coast</h1>" + repeat(9, "<div><a href=/$N></a><h3>$H</h3><p>$X</div>")),
        named(
            "cards with a bold title",
            repeat(9, "<div><a href=/$N><img src=a.jpg></a><b>$H</b><p>$X</div>")),
        named(
            "whole posts with permalinks",
            repeat(4, "<div><h2>$H</h2>" + post + "<p><a href=/$N>Permalink</a></div>")),
        named(
            "texts that end in a link",
            repeat(8, "<b>$H</b><br>$X <a href=$N.htm>more</a><br><br>")),
        named(
            "documents",
            "<h1>Statements</h1><ul>" + repeat(12, "<li>$N May: $X <a href=/$N.pdf>PDF</a>")),
        named(
            "section with today's date",
            "<h1>Sport and leisure news</h1><p>20 May 2024</p>" + TEASERS),
        named("table layout", "<table>" + repeat(10, "<tr><td><b>$A</b><br><font>$X</font>")),
        named(
            "WordPress with whole posts", repeat(5, "<article><h2>$A</h2>" + post + "</article>")),
        named(
            "older WordPress",
            "<title>Council puts off its vote on plan 10</title>"
                + repeat(5, "<article><h1>$A</h1>" + post + "</article>")),
        named(
            "Drupal",
            "<h1>News</h1>"
                + repeat(
                    6,
                    "<div class=views-row><div class=field-title>$A</div><div class=field-body>$X</div></div>")),
        named(
            "Ghost",
            "<body class=tag-template><h1>Coast</h1><p>$X</p><div>"
                + repeat(3, "<article><a href=/$N><h2>$H</h2><div>$X</div></a></article>")),
        named(
            "phpBB",
            "<h2>Board index</h2><ul>"
                + repeat(
                    8,
                    "<li><dl><dt><a href=viewforum.php?f=$N>Boats $N</a><br>Talk about boats, their upkeep and their moorings.<dd>$N topics<dd>by <a href=/u/$N>ann</a></dl>")),
        named(
            "Discourse",
            "<noscript><table>"
                + repeat(12, "<tr><td>$A <a href=/c/boats>Boats</a><td>$N<td>May 20, 2024")
                + "</table></noscript>"));
  }

  static Stream<Named<String>> articles() {
    String comments =
        repeat(20, "<div><p><a href=/u/$N>A reader from the coast, no. $N</a><p>$X</div>");
    return Stream.of(
        named("a paragraph alone", "<p>$1"),
        named("a few words", "<p>Closed today"),
        named("a heading and a line", "<h1>Bridge</h1><p>It is open."),
        named("a heading alone", "<h1>Bridge</h1>"),
        named(
            "in a section named like a notice",
            "<title>Harbour bridge reopens after repairs | Consent</title>" + HEADLINE + "<p>$1"),
        named(
            "text in JSON-LD alone",
            "<script type=application/ld+json>{'@type': 'Article', 'headline': 'Bridge', 'articleBody': '$1 $2 $3'}</script><h1>Bridge</h1>"
                + TEASERS),
        named("brief", HEADLINE + "<p>$1"),
        named("brief above teasers", "<div>" + HEADLINE + "<p>$1</div>" + TEASERS),
        named(
            "brief with a short headline",
            "<article><h1>Bridge opens</h1><p>$1</article>" + TEASERS),
        named(
            "one dated sentence above teasers",
            "<div><h1>Harbour bridge reopens</h1>20.05.2024<p>The harbour bridge reopened on Monday after three years of repair work.</div>"
                + TEASERS),
        named(
            "briefing whose items end in links",
            "<h1>Briefing</h1>" + BYLINE + repeat(8, "<p>$N $X <a href=/$N>More</a>")),
        named(
            "sections with empty anchors",
            "<h1>Bridge</h1>" + repeat(6, "<div><a href=#s$N></a><h2>$H</h2><p>$N $X</div>")),
        named(
            "an opening above a login form",
            "<h1>Harbour bridge reopens</h1><p>The harbour bridge reopened on Monday after three years of repair work.<form><input type=password></form>"),
        named("headlined like a notice", "<h1>Forbidden</h1>" + BYLINE + "<p>$1<p>$2"),
        named("brief below teasers", TEASERS + "<div>" + HEADLINE + "<p>$1<p>$2</div>"),
        named("brief with comments", "<div>" + HEADLINE + "<p>$1<p>$2</div>" + comments),
        named("list of links", HEADLINE + "<p>$1" + repeat(10, "<h2>$A</h2><p>$X")),
        named(
            "behind a paywall",
            HEADLINE
                + "<p>$1<form><p>Log in to your account to read on.<input type=password></form>"),
        named(
            "below a login form",
            "<form><input type=password></form><h1>Bridge</h1><p>It is open."),
        named(
            "beside a cookie banner",
            "<div>We use cookies to make this site work. Is that all right?</div>"
                + HEADLINE
                + "<p>$1"),
        named("about an error", "<h1>Error: bank pays 404 savers twice</h1><p>$1"),
        named(
            "about a search",
            "<title>Missing sailor not found</title><h1>Missing sailor not found</h1><p>$1"));
  }

  @ParameterizedTest
  @MethodSource("listings")
  void knowsAListingWhateverItsAddress(String content) {
    for (String url : new String[] {SITE + "/", SITE + "/sport", SITE + "/index.php?c=7", ""}) {
      assertThat(kind(content, url)).as(url).isEqualTo(PageKind.LISTING);
    }
  }

  @ParameterizedTest
  @MethodSource("articles")
  void knowsAnArticleWhateverItsAddress(String content) {
    for (String url : new String[] {STORY_URL, STORY_URL + "/page/2", SITE + "/a", ""}) {
      assertThat(kind(content, url)).as(url).isEqualTo(PageKind.ARTICLE);
      assertThat(extract(content, url).kind()).as(url).isEqualTo(PageKind.ARTICLE);
    }
  }

  @Test
  void knowsTheLastPageOfAListingByItsOneTeaser() {
    String content = "<h1>News</h1>" + repeat(1, "<div><h2>$A</h2><p>$X</div>");
    assertThat(kind(content, SITE + "/news/page/9")).isEqualTo(PageKind.LISTING);
    assertThat(kind(content, SITE + "/2024/05/20/")).isEqualTo(PageKind.LISTING);
  }

  @Test
  void takesAShortTextWithoutTeasersForAnArticleAtTheAddressOfAListing() {
    assertThat(kind("<p>Closed today", SITE + "/")).isEqualTo(PageKind.ARTICLE);
    assertThat(kind("<h1>Bridge</h1><p>It is open.", SITE + "/page/3")).isEqualTo(PageKind.ARTICLE);
  }

  @Test
  void knowsABriefByItsBylineAtTheAddressOfAListing() {
    String content = "<div>" + HEADLINE + BYLINE + "<p>$1<p>$2</div>" + TEASERS;
    assertThat(kind(content, SITE + "/category/coast/bridge")).isEqualTo(PageKind.ARTICLE);
  }

  @Test
  void knowsABriefingOfLinksToOtherSitesByItsByline() {
    String items = repeat(8, "<h3><a href=//other$N.example/a>$H</a></h3><p>$N $X");
    assertThat(kind("<h1>Briefing</h1>" + BYLINE + items, STORY_URL)).isEqualTo(PageKind.ARTICLE);
  }

  @Test
  void knowsTheIndexOfAForumInATable() {
    String content = "<table>" + repeat(8, "<tr><td><a href=f.php?f=$N>Boats</a><br>$N $X<td>$N");
    assertThat(kind(content, SITE + "/forum/")).isEqualTo(PageKind.LISTING);
  }

  @Test
  void knowsASearchThatFoundNothing() {
    String content = "<h1>Results for ferry</h1><p>There are no stories with that word in them.";
    assertThat(kind(content, SITE + "/search?q=ferry")).isEqualTo(PageKind.LISTING);
    assertThat(kind(content, SITE + "/?s=ferry")).isEqualTo(PageKind.LISTING);
  }

  @Test
  void knowsAnEmptyListingByItsMarkup() {
    assertThat(kind("<body class='archive tag'><h1>Ferries</h1>", SITE + "/tag/ferries"))
        .isEqualTo(PageKind.LISTING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<title>Page not found - The Sellin Courier Online</title><p>$X",
        "<h1>404</h1><p>$X",
        "<h1>Oops!</h1><p>Sorry, the page you’re looking for has moved.",
        "<h1>Fehler 404: Seite nicht gefunden</h1>",
        "<h1>Oups</h1><p>La page que vous cherchez est partie faire un tour.",
        "<h1>Sorry</h1><p>The Courier is unavailable in your country for legal reasons.",
        "<h1>Good to see you again, reader</h1><form><p>Type the name and the password that you chose when you first subscribed.<input type=password></form>",
        "<h1>Страница не найдена</h1>",
        "<p>お探しのページは見つかりませんでした。",
        "<title>Iniciar sesión | El Correo</title><form><input name=u></form>",
        "<h1>Welcome back</h1><form><label>Name</label><input><input type=password></form>",
        "<h1>Before you continue to the Courier</h1><p>We use cookies. $1<p>$2<p>$3<p>$4<p>$X<p>$X $X",
        "<h1>Ihre Wahl</h1><p>Wir und unsere Partner verarbeiten Ihre Daten auf diesem Gerät.",
        "<title>Just a moment...</title><h1>courier.example</h1>",
        "<h1>courier.example</h1><p>Verify you are human by completing the action below."
      })
  void knowsErrorLoginConsentAndBotCheckPages(String content) {
    assertThat(kind(content, STORY_URL)).isEqualTo(PageKind.OTHER);
    assertThat(extract(content, STORY_URL).kind()).isEqualTo(PageKind.OTHER);
  }

  @Test
  void knowsAnErrorPageThatGoesOnToListStories() {
    assertThat(kind("<h1>Page not found</h1>" + TEASERS, STORY_URL)).isEqualTo(PageKind.OTHER);
  }

  private static PageKind kind(String content, String url) {
    return extract(MENU + "<div>" + content + "</div>" + FOOTER, url).kind();
  }
}
