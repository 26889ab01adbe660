package dev.newsmill.collect.page;

import dev.newsmill.articles.Article;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import java.io.Serializable;

/** The result of fetching one page. */
public sealed interface Outcome extends Serializable {
  /** The article, under the URL at which it was found. */
  record Read(Article article) implements Outcome {}

  /** The page is at a host that another task looks after. */
  record Moved(String location) implements Outcome {}

  /** No article. */
  record Failed(Reason reason, int status) implements Outcome {
    public Failed(FetchFailure failure) {
      this(failure.reason(), failure.status());
    }
  }

  /** The batch ended before the page's turn. */
  record Untried() implements Outcome {}
}
