package dev.newsmill.feedcollector.page;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.http.Reason;
import java.net.URI;
import java.util.List;

/** What came of an entry's page. */
@Internal
public sealed interface PageResult {
  /** The article, completed by its entry. */
  record Read(Article article, List<String> fingerprints) implements PageResult {}

  /** The link redirects to an article that is stored. */
  record Stored(String id) implements PageResult {}

  /** No article at {@code url}, which is as far as the redirects were followed. */
  record Failed(URI url, Reason reason, int status, boolean wasTried) implements PageResult {}
}
