package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.html.DomLimit;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class OddPagesTest {
  private static final String TEXT = "The harbour bridge reopened on Monday after three years.";
  private static final ExtractedArticle NOTHING =
      new ExtractedArticle(null, null, null, List.of(), null, null, null, PageKind.OTHER);
  private static final String[] FRAGMENTS =
      ("<p>|</p>|<div>|</div>|<div class=comments>|<div class=entry-content>|<article>|</article>"
              + "|<h1>|</h1>|<a href=/>|</a>|<br>|<img>|<table>|<td>|</table>|<pre>|<li>|<em>|<figure>"
              + "|<a href=/other>|<h3>|<aside>|10:15|T|<span class=byline>|<span hidden>|</span>|<time>|<frameset>|<svg>|</body>|&nbsp;| "
              + "|<title>|</title>|<script type=application/ld+json>|</script>|{'@type':'Article',|]|}"
              + "|'author':[|'articleBody':'|'|2021-03-04|T25:61+99|Bridge| - |桥。|"
              + TEXT)
          .split("\\|", -1);

  @Test
  void findsNothingInAnEmptyDocument() {
    assertThat(ArticleExtractor.extract(new Document(""))).isEqualTo(NOTHING);
    assertThat(ArticleExtractor.extract(Jsoup.parse("<p> <img>"))).isEqualTo(NOTHING);
    assertThat(ArticleExtractor.extract(Jsoup.parse("<frameset><frame>"))).isEqualTo(NOTHING);
  }

  @Test
  void readsTextUnderAnyDepthOfElements() {
    Element nest = new Element("p").text(TEXT);
    for (int i = 0; i < 100_000; i++) {
      nest = new Element("div").addClass("byline").appendChild(nest);
    }
    Document page = Document.createShell("");
    page.body().appendChild(nest);
    assertThat(ArticleExtractor.extract(page).body()).isEqualTo(TEXT);
  }

  @Test
  void readsJsonLdUpToWhereItNestsTooDeeply() {
    String json = "{'@type': 'Article', 'headline': 'Bridge', '@graph': " + "[".repeat(100_000);
    Document page = Jsoup.parse("<script type=application/ld+json>" + json + "</script>");
    assertThat(ArticleExtractor.extract(page).title()).isEqualTo("Bridge");
  }

  @Test
  void readsAPageOfVeryManyParagraphs() {
    int count = 50_000;
    Document page = Jsoup.parse(("<p>" + TEXT).repeat(count));
    assertThat(ArticleExtractor.extract(page).body()).hasLineCount(2 * count - 1);
  }

  @Test
  void readsABodyOfMoreLinesThanAPageMayHaveTagsInPieces() {
    int lines = DomLimit.MOST_TAGS + 2;
    assertThat(DomLimit.pieces("<p>a".repeat(lines)))
        .map(String::length)
        .containsExactly(4 * DomLimit.MOST_TAGS, 8);
    assertThat(ArticleExtractor.plainText("One<br>two" + "\n".repeat(lines) + "Three\nFour"))
        .isEqualTo("One\ntwo\n\nThree\n\nFour");
  }

  @Test
  void givesTidyTextAndLeavesThePageAloneWhateverTheMarkup() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      StringBuilder html = new StringBuilder();
      random.ints(random.nextInt(60), 0, FRAGMENTS.length).forEach(n -> html.append(FRAGMENTS[n]));
      Document page = Jsoup.parse(html.toString());
      String before = page.outerHtml();

      ExtractedArticle article = ArticleExtractor.extract(page);

      assertThat(page.outerHtml()).isEqualTo(before);
      assertThat(article.authors()).as("%s", html).doesNotContain("").doesNotHaveDuplicates();
      if (article.body() != null) {
        assertThat(article.body())
            .as("%s", html)
            .isNotEmpty()
            .isEqualTo(article.body().strip())
            .doesNotContain("\n\n\n", "  ", " \n", "\n ");
      }
    }
  }
}
