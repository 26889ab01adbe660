package dev.newsmill.fbicrawler;

import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.PageDates;
import dev.newsmill.feed.FeedItem;
import dev.newsmill.html.FeedXml;
import dev.newsmill.http.WebUrls;
import dev.newsmill.http.XmlLinks;
import dev.newsmill.settings.DateRange;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;

/** An RSS or Atom feed as a page of a listing. */
final class FeedListing {
  private FeedListing() {}

  static List<Lead> leads(Document feed, DateRange wanted) {
    return FeedItem.of(feed).stream()
        .map(
            item ->
                new Lead(
                    XmlLinks.resolve(item.element(), item.link()),
                    FeedXml.text(item.element(), "title").orElse(null),
                    item.dates()
                        .flatMap(date -> PageDates.parse(StringUtils.normalizeSpace(date)).stream())
                        .findFirst()
                        .orElse(null),
                    wanted))
        .toList();
  }

  static Optional<URI> next(Document feed) {
    return feed.select("*|feed > *|link[rel=next], channel > *|link[rel=next]").stream()
        .flatMap(link -> WebUrls.parse(link.absUrl("href")).stream())
        .findFirst();
  }
}
