package dev.newsmill.extract;

import static dev.newsmill.extract.InventedPages.STORY_URL;
import static dev.newsmill.extract.InventedPages.extract;
import static dev.newsmill.extract.InventedPages.fill;
import static dev.newsmill.extract.InventedPages.repeat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveBlogTest {
  private static final String TOP =
      "<article><h1>Bridge reopens</h1><div class=entry-content><p>$1<p>$2<p>$3<p>$4</div></article>";
  private static final String INTRODUCTION = fill("$1\n\n$2\n\n$3\n\n$4");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><span>10:$N</span><h3>$H</h3><p>Entry $N. $X</div>",
        "<article><header><time>10:$N</time><h2>$H</h2></header><p>Entry $N. $X</article>",
        "<div class=live-post><div>20 May 2024, 10:$N</div><h3>$H</h3><p>Entry $N. $X</div>",
        "<li><div>$N'</div><h3><a href=#e$N>$H</a></h3><p>Entry $N. $X<div class=share>Share</div>",
        "<div><p>20 May, 10:$N<h3><a href=/e/bridge-reopens/$N>$H</a></h3><p>Entry $N. $X</div>"
      })
  void takesEveryEntryAfterTheIntroduction(String entry) {
    ExtractedArticle article = extract(TOP + "<div class=widget>" + repeat(6, entry), STORY_URL);
    assertThat(article.body()).isEqualTo(INTRODUCTION + fill(repeat(6, "\n\n$H\n\nEntry $N. $X")));
    assertThat(article.kind()).isEqualTo(PageKind.ARTICLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=live-ticker><span>10:$N</span><h3>$A</h3><p>$X</div>",
        "<div class=comment><span>10:$N</span><p>$X</div>",
        "<div><div>Reader $N, 20 May 2024, 10:$N</div><p>$X</div>"
      })
  void takesNeitherTheLatestNewsNorComments(String item) {
    assertThat(extract(TOP + "<div>" + repeat(3, item), STORY_URL).body()).isEqualTo(INTRODUCTION);
  }

  @ParameterizedTest
  @ValueSource(strings = {"?entry=$N", "/live/bridge?page=with:e$N#e$N"})
  void takesEntriesWhoseTitlesLinkToThePageWithAQuery(String href) {
    String entry = "<div><time>10:$N</time><h3><a href='" + href + "'>$H</a></h3><p>$N. $X</div>";
    ExtractedArticle article =
        extract(
            TOP + "<div class=widget>" + repeat(6, entry), "https://courier.example/live/bridge");
    assertThat(article.body()).isEqualTo(INTRODUCTION + fill(repeat(6, "\n\n$H\n\n$N. $X")));
    assertThat(article.kind()).isEqualTo(PageKind.ARTICLE);
  }

  @Test
  void takesTheQueriesOfAScriptForOtherStoriesUnlessALiveBlogIsDeclared() {
    String url = "https://courier.example/index.php";
    String page =
        "<h1>Latest</h1>"
            + repeat(6, "<div><time>10:$N</time><h3><a href=?n=$N>$H</a></h3><p>$X</div>");
    String declaration =
        "<script type=application/ld+json>{\"@type\": \"LiveBlogPosting\"}</script>";
    assertThat(extract(page, url).kind()).isEqualTo(PageKind.LISTING);
    assertThat(extract(declaration + page, url).kind()).isEqualTo(PageKind.ARTICLE);
  }

  @Test
  void keepsTheFirstTitleOfALiveBlogWithNoIntroduction() {
    String page = "<h1>Bridge</h1>" + repeat(6, "<div><time>10:$N</time><h3>$H</h3><p>$N $X</div>");
    assertThat(extract(page, STORY_URL).body()).startsWith(fill(repeat(1, "$H\n\n$N $X")));
  }

  @Test
  void keepsTheTimesOfATimetableInAStory() {
    String page = "<h1>Bridge</h1><div><p>$1</p>" + repeat(3, "<div><p>10:$N<p>Step $N. $X</div>");
    assertThat(extract(page, STORY_URL).body())
        .isEqualTo(fill("$1" + repeat(3, "\n\n10:$N\n\nStep $N. $X")));
  }

  @Test
  void takesTheEntriesFromJsonLdWhenTheMarkupLacksThem() {
    String page =
        """
        <script type=application/ld+json>{"@type": "LiveBlogPosting", "liveBlogUpdate": [
          {"headline": "Open", "articleBody": "$1"}, {"articleBody": "<p>$2</p>"}]}</script>
        <div>Loading</div>
        """;
    assertThat(extract(page, STORY_URL).body()).isEqualTo(fill("Open\n\n$1\n\n$2"));
  }
}
