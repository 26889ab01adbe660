package dev.newsmill.extract;

import static dev.newsmill.extract.InventedPages.STORY_URL;
import static dev.newsmill.extract.InventedPages.extract;
import static dev.newsmill.extract.InventedPages.fill;
import static dev.newsmill.extract.InventedPages.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nav><a href=/>Home</a> <a href=/sport>Sport</a></nav>",
        "<aside><p>$X</aside>",
        "<div class=inlineAd>$X</div>",
        "<div class='box newsletter-box'><p>$X</div>",
        "<div role=complementary>$X</div>",
        "<div style='display: none'>$X</div>",
        "<figure><img src=a.jpg><figcaption>$X</figcaption></figure>",
        "<div><img src=a.jpg><p>The bridge at dawn.</div>",
        "<p><img src=a.jpg><p><em>The bridge at dawn</em>",
        "<p>Advertisement",
        "<p>Read more: <a href=/ferry>Ferry fares rise</a>",
        "<ul><li><a href=/a>Ferry fares rise</a><li><a href=/b>Mayor resigns</a> (video)</ul>",
        "<script>let text = '$X';</script>",
        "<p><b>See also:</b><ul><li><a href=/a>Fares rise</a><li><a href=/b>Mayor goes</a></ul>",
        "<h3>More news</h3><ul><li><a href=/a>One</a><li><a href=/b>Two</a><li><a href=/c>Six</a></ul>",
        "<p>$1"
      })
  void leavesOutWhatInterruptsTheText(String interruption) {
    assertBody("<div><p>$1<p>$2</p>" + interruption + "<p>$3</div>", "$1", "$2", "$3");
  }

  @Test
  void leavesOutTheHeadlineAndTheLabelsAtEitherEnd() {
    assertBody(
        "<div><p>Local<h1>Bridge reopens</h1><div>3 min read</div><p>$1<p>$2"
            + "<p>Follow us on <a href=/x>our other channels</a>.<h3>Most read</h3></div>",
        "$1",
        "$2");
  }

  @Test
  void prefersAShortArticleToLongComments() {
    String comments = "<p>$X".repeat(10);
    assertBody("<h1>Bridge</h1><div><p>$1<p>$2</div><div id=comments>" + comments, "$1", "$2");
  }

  @Test
  void joinsContainersOfTheSameTemplate() {
    assertBody(
        """
        <div class=row><div class=part><p>$1<p>$2<p>$3</div></div>
        <div class=row><div class=advert>$X</div></div>
        <div class=row><div class=part><p>$4</div></div>
        """,
        "$1",
        "$2",
        "$3",
        "$4");
  }

  @Test
  void takesAnOpeningParagraphThatStandsBesideTheRest() {
    assertBody("<div><p>$1</p><div class=rest><p>$2<p>$3<p>$4</div></div>", "$1", "$2", "$3", "$4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class=sidebar-layout", "class=comments-open", "hidden", "id=modal"})
  void keepsAnArticleInAWrapperThatLooksLikeBoilerplate(String attribute) {
    assertBody(
        "<div " + attribute + "><h1>Bridge</h1><p>$1<p>$2</div><footer>$X</footer>", "$1", "$2");
  }

  @Test
  void keepsATextBelowItsStandfirstInAWrapperThatLooksLikeBoilerplate() {
    String rest = repeat(10, "<p>Part $N. $X");
    String page =
        "<article><div class=post-content><h1>Bridge</h1><p>$1 $2</div><div class=sharing>" + rest;
    assertThat(extract(page, STORY_URL).body()).startsWith(fill("$1")).contains("Part 17");
  }

  @Test
  void keepsAShortTextBelowALongerStandfirst() {
    assertBody(
        "<header><h1>Bridge</h1><div><p>$1 $2</div></header><section><div><p>$3</div></section>",
        "$1 $2",
        "$3");
  }

  @Test
  void keepsAnArticleMadeOfWidgets() {
    assertBody(
        "<h1>Bridge</h1><div><div class=widget>$1</div><div class=widget>$2</div>"
            + "<div class=widget>$3</div></div>",
        "$1",
        "$2",
        "$3");
  }

  @Test
  void stopsBeforeTheNextArticleOfAnEndlessPage() {
    String next = "<article><h2>Next</h2><p>$X<p>$X<p>$X<p>$X<p>$X</article>";
    assertBody(
        "<article><h1>Bridge</h1><p>$1<p>$2<p>$3<p>$4</article>" + next.repeat(3),
        "$1",
        "$2",
        "$3",
        "$4");
  }

  @Test
  void keepsSubheadingsListsTablesAndQuotedPosts() {
    assertBody(
        """
        <div><p>$1<h2>Costs</h2><ul><li>Cables<li>Deck</ul><table><tr><td>Total<td>12</table>
        <div class=social-embed><blockquote>At last!</blockquote></div><p>$2</div>
        """,
        "$1",
        "Costs",
        "Cables",
        "Deck",
        "Total 12",
        "At last!",
        "$2");
  }

  @Test
  void readsLineBreaksInATableLayout() {
    assertBody(
        "<table><tr><td><a href=/a>Home</a><br><a href=/b>Sport</a>"
            + "<td><font>$1<br><br>$2<br>$3</font></table>",
        "$1",
        "$2\n$3");
  }

  @Test
  void joinsInlineMarkupAndDropsWhatIsInvisible() {
    assertBody(
        "<p>$1 A <b>b</b>ridge&nbsp; re&shy;opens<span class=sr-only> (new window)</span>.",
        "$1 A bridge reopens.");
  }

  @Test
  void findsShortParagraphsOfIdeographs() {
    String first = "港口大桥经过三年的维修，于星期一重新开放通行。";
    String second = "工程师更换了所有的钢缆和大部分桥面，费用翻倍。";
    assertBody("<div>首页 新闻 体育</div><div><p>" + first + "<p>" + second + "</div>", first, second);
  }

  @Test
  void prefersTheTextThatJsonLdQuotes() {
    assertBody(
        """
        <script type=application/ld+json>{"@type": "Article", "articleBody": "$1 $2"}</script>
        <article class=a><h1>Bridge</h1><p>$1<p>$2</article>
        <div class=b><p>$X $X<p>$X Again.</div>
        """,
        "$1",
        "$2");
  }

  @Test
  void takesTheBodyFromJsonLdWhenTheMarkupLacksIt() {
    assertBody(
        """
        <script type=application/ld+json>{"@type": "Article", "articleBody": "$1\\n$2"}</script>
        <div>Loading</div>
        """,
        "$1",
        "$2");
  }

  @Test
  void keepsATextOfAFewWords() {
    assertBody("<nav>Home</nav><p>Closed today", "Closed today");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><h3>$A</h3><p>$X</div>",
        "<li><h3>$A</h3><p>$X",
        "<h3>$A</h3><p>$X",
        "<a href=/news/$N><h3>$H</h3><p>$X</p></a>",
        "<article><time>10:$N</time><h2>$A</h2><p>$X</article>",
        "<div><div class=name>$A</div><div class=words>$X $X</div></div>"
      })
  void prefersAShortStoryToManyTeasers(String teaser) {
    String teasers = "<ul>" + repeat(30, teaser) + "</ul>";
    assertBody("<article><h1>Bridge</h1><div><p>$1<p>$2</div></article>" + teasers, "$1", "$2");
    assertBody("<div><h1>Bridge</h1><p>$1</div>" + teasers, "$1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><h3>$H</h3><p>$X<p><a href=/$N>Read more</a></div>",
        "<div><a href=/$N><img src=a.jpg></a><h3>$H</h3><p>$X $X</div>",
        "<p>$A<br>$X",
        "<div><h3>$A</h3><p>$X $X<p>$X $X $X</div>"
      })
  void endsWithTheArticleElementWhereOtherKindsOfTeaserFollow(String teaser) {
    assertBody("<article><h1>Bridge</h1><p>$1</article><div>" + repeat(12, teaser), "$1");
  }

  @Test
  void leavesOutTeasersThatShareAnElementWithTheStory() {
    assertBody(
        "<h1>Bridge</h1><p>$1<p>$2</p>" + repeat(9, "<div><h3>$A</h3><p>$X</div>"), "$1", "$2");
    assertBody(
        "<h1>Bridge</h1><p>$1<p>$2<h2>More</h2>" + repeat(9, "<h3>$A</h3><p>$X"), "$1", "$2");
  }

  @Test
  void keepsTheItemsOfAStoryThatIsAListOfLinks() {
    String page = "<h1>Ten plans</h1><div><p>$1</p>" + repeat(10, "<h2>$A</h2><p>Plan $N. $X</p>");
    assertThat(extract(page, STORY_URL).body())
        .startsWith(fill("$1"))
        .contains("Plan 10", "Plan 19");
    String elsewhere = "<div><h3><a href=https://other.example/$N>$H</a></h3><p>Plan $N. $X</div>";
    page = "<h1>Ten plans</h1><div><p>$1<h2>Our picks</h2>" + repeat(10, elsewhere);
    assertThat(extract(page, STORY_URL).body()).contains("Plan 10", "Plan 19");
  }

  @Test
  void keepsTheTextBetweenLinksToOtherStories() {
    String link = "</p><ul><li><h3><a href=/other>Council puts off its vote again</a></h3></ul><p>";
    assertBody(
        "<h1>Bridge</h1><div><p>" + String.join(link, "$1", "$2", "$3", "$4"),
        "$1",
        "$2",
        "$3",
        "$4");
  }

  @Test
  void givesTheTeasersOfAListing() {
    String page = "<h1>News</h1><div>" + repeat(5, "<div><h3>$A</h3><p>Plan $N. $X</div>");
    assertThat(extract(page + "</div><footer><p>$1", "").body())
        .contains("Plan 10", "Plan 14")
        .doesNotContain("baker");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<header><h1>Bridge</h1><p>$1</p><div class=byline>By Ann Lee</div></header>",
        "<h1>Bridge</h1><div class=article-teaser>$1</div><figure><figcaption>$X</figure>",
        "<h1>Bridge</h1><div class=newsletter><p>$X</div><div><div><h2>$1</h2></div></div>",
        "<meta name=description content='$1'><h1>Bridge</h1><aside>$1</aside>",
        "<h1>Bridge</h1><div class=intro><img src=a.jpg><p>$1</div>"
      })
  void takesAStandfirstThatIsSetApart(String top) {
    assertBody(top + "<div class=entry-content><p>$2<p>$3<p>$4</div>", "$1", "$2", "$3", "$4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p class=standfirst>$1</p>",
        "<h2>Traffic flows again after three years, to the dismay of ferry crews</h2>",
        "<p>Published 20.05.2024 at 10:15 a.m., updated 21.05.2024 at 11:30 a.m.</p>",
        "<div><img src=a.jpg><p>The bridge at dawn, as seen from the last ferry to leave the old quay.</div>",
        "<div class=author-note><p>$X</div>"
      })
  void leavesOutWhatOnlyLooksLikeAStandfirst(String line) {
    assertBody(
        "<header><h1>Bridge</h1>" + line + "</header><div class=entry-content><p>$1<p>$2<p>$3",
        "$1",
        "$2",
        "$3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p><span class=dropcap>T</span>he",
        "<div class=dropcap>T</div><p>he",
        "<div class=big>T</div>\n<p>\n  he",
        "<p><span aria-hidden=true>T</span><span class=sr-only>T</span>he",
        "<p><span class=sr-only>T</span><span aria-hidden=true>T</span>he",
        "<p><span aria-hidden=true><b>T</b>he</span><span class=sr-only>The</span>",
        "<p><span aria-hidden=true>T</span>he"
      })
  void joinsADropCapToItsWord(String opening) {
    assertBody(
        "<h1>Bridge</h1><div>" + opening + " ferry has made its last trip.<p>$2</div>",
        "The ferry has made its last trip.",
        "$2");
  }

  @Test
  void keepsALetterThatIsAWordOrAHeadingApart() {
    assertBody(
        "<div><p><span aria-hidden=true>A</span> ferry has made its last trip.<p>$2"
            + "<h2>B</h2><p>bridges, and what they have cost the town.</div>",
        "A ferry has made its last trip.",
        "$2",
        "B",
        "bridges, and what they have cost the town.");
  }

  @Test
  void leavesOutTheCardsAfterABylinedBrief() {
    String cards = repeat(8, "<div><a href=/$N><img src=a.jpg></a><b>$H</b><p>$N $X</div>");
    assertBody(
        "<div><h1>Bridge reopens</h1><div class=byline>By Ida Brandt</div><p>$1</div><div>" + cards,
        "$1");
  }

  @Test
  void keepsTheCardsOfABylinedListThatLinkToOtherSites() {
    String top = "<div><h1>Best boats</h1><div class=byline>By Ida Brandt</div><p>$1</div><div>";
    String cards =
        repeat(8, "<div><a href=//shop.example/$N><img src=a.jpg></a><b>$H</b><p>$N $X</div>");
    assertThat(extract(top + cards, STORY_URL).body()).contains(fill("10 $X"), fill("17 $X"));
  }

  @Test
  void leavesOutRubyReadings() {
    assertBody(
        "<p><ruby>港<rp>(</rp><rt>みなと</rt><rp>)</rp></ruby>の<ruby>橋<rtc>bridge</rtc></ruby>です。",
        "港の橋です。");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>© 2024 The Sellin Courier. All rights reserved.",
        "<p><em>Our reporters cover the coast every day of the week. <a href=/join>Join</a>.</em>",
        "<p>Read these next:"
      })
  void leavesOutASignOff(String last) {
    assertBody("<div><p>$1<p>$2" + last + "</div>", "$1", "$2");
  }

  @Test
  void keepsParagraphsThatAPaywallHidesFromScreenReaders() {
    assertBody("<div><p>$1<p>$2<p aria-hidden=true>$3</div>", "$1", "$2", "$3");
  }

  private static void assertBody(String html, String... paragraphs) {
    assertThat(extract(html, STORY_URL).body()).isEqualTo(fill(String.join("\n\n", paragraphs)));
  }
}
