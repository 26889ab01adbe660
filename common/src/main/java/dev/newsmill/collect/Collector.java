package dev.newsmill.collect;

import dev.newsmill.articles.Article;
import java.io.IOException;

/** What a job adds to a {@link Harvest}. */
public interface Collector {
  /** The report's title. */
  String title();

  /** What a user can do when the site turns newsmill away. */
  String alternative();

  /** Finds articles. A {@link UserError} fails the run, but keeps and reports what it had got. */
  void collect(Harvest harvest) throws IOException;

  /** A last touch to an article that was read from a page. */
  default Article complete(Article article) {
    return article;
  }
}
