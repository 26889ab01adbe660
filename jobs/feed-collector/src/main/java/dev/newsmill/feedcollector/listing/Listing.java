package dev.newsmill.feedcollector.listing;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.feed.SitemapEntry;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** What a URL turned out to be. */
@Internal
public sealed interface Listing {
  /**
   * RSS, Atom or JSON Feed. An entry with no usable link has no URL.
   *
   * @param guids by the entries' ids, as far as they are fit to tell items apart
   */
  record Feed(List<Article> entries, Map<String, String> guids, boolean isCutShort)
      implements Listing {}

  /** A sitemap, or an index of sitemaps. */
  record Sitemap(List<SitemapEntry> entries, boolean isCutShort) implements Listing {}

  /** A web page, with the feeds that it declares. */
  record Page(List<URI> feeds) implements Listing {}
}
