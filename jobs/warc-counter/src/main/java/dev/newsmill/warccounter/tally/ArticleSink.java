package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.warccounter.page.Page;
import java.io.IOException;

/** Takes the articles of some of the pages that are counted. */
@Internal
public interface ArticleSink {
  ArticleSink NONE =
      new ArticleSink() {
        @Override
        public boolean wants(boolean related) {
          return false;
        }

        @Override
        public void accept(Page page, ExtractedArticle article) {}
      };

  /** Whether it takes a page that is, or is not, related to some group. */
  boolean wants(boolean related);

  void accept(Page page, ExtractedArticle article) throws IOException;
}
