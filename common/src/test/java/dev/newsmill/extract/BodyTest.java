package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the pages here, $1 to $4 stand for the paragraphs of the story and $X for other prose. */
class BodyTest {
  private static final String[] STORY = {
    "The harbour bridge reopened on Monday after three years of repairs, and the first to cross it"
        + " was a baker on her way to work, who said that she had missed the view.",
    "Engineers replaced every one of its cables and most of the deck, at nearly twice the cost that"
        + " the council had first been promised by the winning contractor.",
    "Ferry crews, who carried the town across the water in the meantime, now fear for their jobs"
        + " and have asked the mayor for a meeting before the end of the month.",
    "A second bridge further up the river is to close in the spring, although nobody at the town"
        + " hall would say for how long, or who is going to pay for the work."
  };
  private static final String OTHER =
      "Something else entirely is said here, at some length and in whole sentences, so that nothing"
          + " but its place on the page gives it away.";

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
    String comments = ("<p>" + OTHER).repeat(10);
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

  private static void assertBody(String html, String... paragraphs) {
    assertThat(ArticleExtractor.extract(Jsoup.parse(fill(html))).body())
        .isEqualTo(fill(String.join("\n\n", paragraphs)));
  }

  private static String fill(String template) {
    String text = template.replace("$X", OTHER);
    for (int i = 0; i < STORY.length; i++) {
      text = text.replace("$" + (i + 1), STORY[i]);
    }
    return text;
  }
}
