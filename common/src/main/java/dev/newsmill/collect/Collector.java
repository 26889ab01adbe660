package dev.newsmill.collect;

import dev.newsmill.articles.Article;
import java.io.IOException;

/** The source-specific part of a collector job, which a {@link Harvest} runs. */
public interface Collector {
  /** The report's title. */
  String title();

  /** What a user can do when the site blocks newsmill. */
  String alternative();

  /** Finds articles. A {@link UserError} fails the run, but keeps and reports what it had got. */
  void collect(Harvest harvest) throws IOException;

  /** Post-processes an article that was read from a page. */
  default Article complete(Article article) {
    return article;
  }
}
