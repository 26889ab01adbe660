package dev.newsmill.feedcollector.listing;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.feed.FeedItem;
import dev.newsmill.feed.SitemapEntry;
import dev.newsmill.feed.XmlListings;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.html.PageCharset;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.XmlLinks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Tells a feed, a sitemap and a web page apart by their content, and reads each. */
@Internal
public record ListingParser(String outlet, BlockPages blockPages) {
  private static final int START_BYTES = 256;
  private static final Pattern FEED_TYPE =
      Pattern.compile("(?i)(?:rss|atom|rdf)\\+xml|feed\\+json");

  /** These types are also those of APIs, so the link must say more. */
  private static final Pattern VAGUE_TYPE = Pattern.compile("(?i)/(?:xml|json)\\b(?!\\+)");

  private static final Pattern FEED_WORD = Pattern.compile("(?i)feed|rss|atom");
  private static final Pattern COMMENTS =
      Pattern.compile(
          "(?i)/comments/|[=/]comments[-.]|comments feed|kommentar-?feed|flux des commentaires|feed de los comentarios");

  public Listing parse(Reply reply) throws IOException {
    byte[] bytes = reply.body().readAllBytes();
    PageCharset start = PageCharset.of(bytes, 0, Math.min(bytes.length, START_BYTES), "");
    if (start
        .decode(bytes, 0, Math.min(bytes.length, START_BYTES))
        .stripLeading()
        .startsWith("{")) {
      PageCharset charset = PageCharset.of(bytes, 0, bytes.length, "charset=utf-8");
      return JsonFeed.parse(charset.decode(bytes, 0, bytes.length), reply.url(), outlet)
          .orElseThrow(() -> reply.failure(Reason.UNREADABLE));
    }
    XmlListings.Parsed parsed = XmlListings.parse(reply.withBody(new ByteArrayInputStream(bytes)));
    Document document = parsed.document();
    if (XmlListings.isFeed(document)) {
      return Entries.feed(outlet, items(document), parsed.isCutShort());
    }
    if (XmlListings.isSitemap(document)) {
      return new Listing.Sitemap(SitemapEntry.of(document, Entries::date), parsed.isCutShort());
    }
    if (blockPages.include(document, document.text())) {
      throw reply.failure(Reason.BLOCKED);
    }
    return new Listing.Page(declaredFeeds(document));
  }

  private static List<Entries.Fields> items(Document feed) {
    String feedAuthors = FeedItem.authorsOf(requireNonNull(feed.firstElementChild()));
    return FeedItem.of(feed).stream()
        .map(
            item ->
                new Entries.Fields(
                    item.first("guid", "id").strip(),
                    link(item),
                    item.title(),
                    item.dates(),
                    item.section(),
                    List.of(
                        StringUtils.defaultIfEmpty(
                            FeedItem.authorsOf(item.element()), feedAuthors)),
                    item.summary(),
                    item.body()))
        .toList();
  }

  /** FeedBurner's original link spares a redirect. An id stands in only if it reads as a link. */
  private static String link(FeedItem item) {
    String link = StringUtils.defaultIfBlank(item.first("origLink"), item.link()).strip();
    return link.startsWith("/") ? XmlLinks.resolve(item.element(), link) : link;
  }

  private static List<URI> declaredFeeds(Document page) {
    return page.select("link[rel~=(?i)\\b(alternate|feed)\\b][href]").stream()
        .filter(ListingParser::isFeedOfArticles)
        .flatMap(link -> Links.parse(link.absUrl("href")).stream())
        .distinct()
        .toList();
  }

  private static boolean isFeedOfArticles(Element link) {
    String type = link.attr("type");
    String words = link.attr("href") + " " + link.attr("title");
    return (FEED_TYPE.matcher(type).find()
            || ((type.isEmpty() ? !link.hasAttr("hreflang") : VAGUE_TYPE.matcher(type).find())
                && FEED_WORD.matcher(words).find()))
        && !COMMENTS.matcher(words).find();
  }
}
