package dev.newsmill.warccounter.scan;

import dev.newsmill.articles.Article;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.warccounter.page.Page;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** Which pages become articles. */
public enum Extraction {
  NONE,
  RELATED,
  ALL;

  private static final String SOURCE = "warc";

  boolean takes(boolean related) {
    return this == ALL || (this == RELATED && related);
  }

  static Article articleOf(Page page) {
    String plainText = page.html() ? null : StringUtils.stripToNull(page.source());
    ExtractedArticle found =
        page.html() && page.fitsInADom()
            ? ArticleExtractor.extract(Jsoup.parse(page.source(), page.url()))
            : new ExtractedArticle(null, null, null, List.of(), null, plainText, null);
    return Article.of(SOURCE, page.url(), found, page.captured());
  }
}
