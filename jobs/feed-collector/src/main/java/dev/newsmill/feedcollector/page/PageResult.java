package dev.newsmill.feedcollector.page;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.http.Reason;
import java.net.URI;
import java.util.List;

/** What came of an entry's page. */
@Internal
public sealed interface PageResult {
  /**
   * The article, completed by its entry.
   *
   * @param isUnexpected whether the outlet redirected the link to a page with an unrelated title
   */
  record Read(Article article, List<String> fingerprints, boolean isUnexpected)
      implements PageResult {}

  /** The link redirects to an article that is stored. */
  record Stored(String id) implements PageResult {}

  /**
   * No text.
   *
   * @param entry with whatever a page behind a paywall adds to it
   * @param url the first on the outlet's site, since any later one may be that of a wall; or else
   *     where the link left the outlet or ended
   */
  record Failed(Article entry, URI url, Reason reason, int status, boolean wasTried)
      implements PageResult {}
}
