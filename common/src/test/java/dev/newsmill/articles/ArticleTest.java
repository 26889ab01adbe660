package dev.newsmill.articles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Digests;
import dev.newsmill.extract.ExtractedArticle;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArticleTest {
  @Test
  void aPagesIdComesFromItsUrlHoweverSpeltOrElseFromItsText() {
    ExtractedArticle found = new ExtractedArticle(null, null, null, List.of(), null, "Text", null);
    assertThat(Article.of("warc", "http://x.example/a/?utm_source=rss", found, null).id())
        .isEqualTo(Digests.id("https://x.example/a"));
    assertThat(Article.of("warc", "", found, null).id()).isEqualTo(Digests.id("Text"));
  }
}
