package dev.newsmill.fbicrawler;

import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.PageDates;
import dev.newsmill.html.FeedXml;
import dev.newsmill.html.PageCharset;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.WebUrls;
import dev.newsmill.http.XmlLinks;
import dev.newsmill.settings.DateRange;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * RSS 1.0 and 2.0, Atom and sitemaps. Jsoup's XML parser forgives broken feeds, and loads no
 * entity. The sitemap parser of crawler-commons loses entries that this keeps: see SitemapsTest.
 */
final class XmlListings {
  private static final Set<String> SITEMAPS = Set.of("urlset", "sitemapindex");
  private static final int START_BYTES = 8 << 10;

  /** A DOM of this many tags takes some 500 MB. A sitemap may have 50,000 entries. */
  private static final int MAX_TAGS = 3_000_000;

  private XmlListings() {}

  /** Parses a feed or a sitemap as XML, whatever type it is sent as, and anything else as HTML. */
  static Document parseIfOne(Reply reply) throws IOException {
    byte[] bytes = reply.body().readAllBytes();
    PageCharset charset = PageCharset.of(bytes, 0, bytes.length, reply.contentType());
    String start = charset.decode(bytes, 0, Math.min(bytes.length, START_BYTES));
    if (isTextSitemap(start)) {
      return textSitemap(charset.decode(bytes, 0, bytes.length), reply);
    }
    MatchResult root = FeedXml.root(start).orElse(null);
    if (root == null || !(FeedXml.isFeed(root.group(1)) || SITEMAPS.contains(root.group(1)))) {
      return new Reply(
              reply.url(), reply.status(), reply.contentType(), new ByteArrayInputStream(bytes))
          .html();
    }
    String xml = charset.decode(bytes, 0, bytes.length);
    if (StringUtils.countMatches(xml, '<') > MAX_TAGS) {
      throw reply.failure(Reason.TOO_LARGE);
    }
    // The parser would pass over a lost end in silence.
    if (!xml.contains(root.group().replace("<", "</"))
        && !Pattern.compile(Pattern.quote(root.group()) + "[^<]*/>").matcher(xml).find()) {
      throw reply.failure(Reason.UNREADABLE);
    }
    return XmlLinks.parse(xml, reply.url().toString());
  }

  static boolean isFeed(Document document) {
    return FeedXml.isFeed(rootName(document));
  }

  static boolean isSitemap(Document document) {
    return SITEMAPS.contains(rootName(document));
  }

  static List<Lead> feed(Document feed, DateRange wanted) {
    return feed.select("*|item, *|entry").stream()
        .map(
            item ->
                new Lead(
                    XmlLinks.resolve(item, XmlLinks.ofItem(item)),
                    FeedXml.text(item, "title").orElse(null),
                    date(item, "published", "pubDate", "date", "updated"),
                    wanted))
        .toList();
  }

  static Optional<URI> nextOfFeed(Document feed) {
    return feed.select("*|feed > *|link[rel=next], channel > *|link[rel=next]").stream()
        .flatMap(link -> WebUrls.parse(link.absUrl("href")).stream())
        .findFirst();
  }

  static @Nullable Instant date(Element parent, String... names) {
    return Stream.of(names)
        .flatMap(name -> FeedXml.text(parent, name).flatMap(PageDates::parse).stream())
        .findFirst()
        .orElse(null);
  }

  private static boolean isTextSitemap(String start) {
    return textLines(start).findFirst().filter(line -> !line.startsWith("<")).isPresent()
        && textLines(start).anyMatch(line -> WebUrls.parse(line).isPresent())
        && !start.contains("</");
  }

  /** A sitemap of one URL a line, as if it were one in XML. */
  private static Document textSitemap(String text, Reply reply) throws IOException {
    if (text.lines().count() > SitemapReader.MAX_URLS) {
      throw reply.failure(Reason.TOO_LARGE);
    }
    Document sitemap = new Document(reply.url().toString());
    Element root = sitemap.appendElement("urlset");
    textLines(text).forEach(line -> root.appendElement("url").appendElement("loc").text(line));
    return sitemap;
  }

  private static Stream<String> textLines(String text) {
    return text.lines()
        .map(line -> StringUtils.strip(line, "\uFEFF \t"))
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  private static String rootName(Document document) {
    Element root = document.firstElementChild();
    return root == null ? "" : root.tag().localName();
  }
}
