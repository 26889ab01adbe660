package dev.newsmill.warccounter.scan;

import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.table.RowWriter;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.tally.ArticleSink;
import java.io.IOException;

/** Which pages become articles. */
public enum Extraction {
  NONE,
  RELATED,
  ALL;

  /** Writes the pages that this takes as rows of {@link CapturedArticle#TABLE}. */
  ArticleSink into(RowWriter rows) {
    return new ArticleSink() {
      @Override
      public boolean wants(boolean related) {
        return Extraction.this == ALL || (Extraction.this == RELATED && related);
      }

      @Override
      public void accept(Page page, ExtractedArticle article) throws IOException {
        CapturedArticle.of(page, article).writeTo(rows);
      }
    };
  }
}
