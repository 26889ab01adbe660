package dev.newsmill.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.Internal;
import dev.newsmill.html.FeedXml;
import dev.newsmill.html.PageCharset;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.WebUrls;
import dev.newsmill.http.XmlLinks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Parses a reply that may be RSS 1.0 or 2.0, Atom or a sitemap. Jsoup's XML parser forgives broken
 * feeds, and loads no entity. ROME reads fewer feeds (see docs/performance.md), and the sitemap
 * parser of crawler-commons loses entries that this keeps (see SitemapsTest).
 */
@Internal
public final class XmlListings {
  public static final int MAX_URLS = 1_000_000;

  private static final Set<String> SITEMAPS = Set.of("urlset", "sitemapindex");
  private static final int START_BYTES = 8 << 10;

  /** A DOM of this many tags takes some 500 MB. A sitemap may have 50,000 entries. */
  private static final int MAX_TAGS = 3_000_000;

  /** A script's warnings may come before it. */
  private static final Pattern LATE_START =
      Pattern.compile("<rss\\s|<(?:feed|urlset|sitemapindex)\\s+xml|(?i:<html|<!doctype html)");

  private static final Pattern ENTRY_END =
      Pattern.compile("</(?:\\w+:)?(?:item|entry|url|sitemap)>");
  private static final Pattern DECLARED_CHARSET =
      Pattern.compile("<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"'](?!(?i:utf))([\\w.:-]+)");

  /** What servers send for every file, unless they were told otherwise. */
  private static final Pattern DEFAULT_CHARSET =
      Pattern.compile("(?is)(?!.*charset).*|.*(?:utf-?8|8859-1(?!\\d)|ascii).*");

  /** {@code isCutShort} if the end is missing. The document then has the entries that are whole. */
  public record Parsed(Document document, boolean isCutShort) {}

  private XmlListings() {}

  /** Parses a feed or a sitemap as XML, whatever type it is sent as, and anything else as HTML. */
  public static Parsed parse(Reply reply) throws IOException {
    byte[] bytes = reply.body().readAllBytes();
    PageCharset charset = charsetOf(bytes, reply.contentType());
    String start = charset.decode(bytes, 0, Math.min(bytes.length, START_BYTES));
    int offset = offsetOfListing(start);
    if (offset >= 0) {
      return xml(charset.decode(bytes, 0, bytes.length).substring(offset), reply);
    }
    return new Parsed(
        isTextSitemap(start)
            ? textSitemap(charset.decode(bytes, 0, bytes.length), reply)
            : reply.withBody(new ByteArrayInputStream(bytes)).html(),
        false);
  }

  /** The same, where a missing end is a failure. */
  public static Document parseWhole(Reply reply) throws IOException {
    Parsed parsed = parse(reply);
    if (parsed.isCutShort()) {
      throw reply.failure(Reason.UNREADABLE);
    }
    return parsed.document();
  }

  public static boolean isFeed(Document document) {
    return FeedXml.isFeed(rootName(document));
  }

  public static boolean isSitemap(Document document) {
    return SITEMAPS.contains(rootName(document));
  }

  private static PageCharset charsetOf(byte[] bytes, String contentType) {
    Matcher declared =
        DECLARED_CHARSET.matcher(
            new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1));
    boolean isBetter = declared.find() && DEFAULT_CHARSET.matcher(contentType).matches();
    return PageCharset.of(
        bytes, 0, bytes.length, isBetter ? "charset=" + declared.group(1) : contentType);
  }

  /** Where the feed or sitemap begins; -1 if this is neither. */
  private static int offsetOfListing(String start) {
    if (FeedXml.root(start).filter(root -> isListing(root.group(1))).isPresent()) {
      return 0;
    }
    Matcher late = LATE_START.matcher(start);
    return late.find() && !late.group().toLowerCase(Locale.ROOT).endsWith("html")
        ? late.start()
        : -1;
  }

  private static boolean isListing(String rootName) {
    return FeedXml.isFeed(rootName) || SITEMAPS.contains(rootName);
  }

  private static Parsed xml(String xml, Reply reply) throws IOException {
    if (StringUtils.countMatches(xml, '<') > MAX_TAGS) {
      throw reply.failure(Reason.TOO_LARGE);
    }
    // The parser would pass over a lost end in silence.
    String root = FeedXml.root(StringUtils.left(xml, START_BYTES)).orElseThrow().group();
    boolean isWhole =
        xml.contains(root.replace("<", "</"))
            || Pattern.compile(Pattern.quote(root) + "[^<]*/>").matcher(xml).find();
    int end =
        isWhole
            ? xml.length()
            : ENTRY_END
                .matcher(xml)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElseThrow(() -> reply.failure(Reason.UNREADABLE));
    return new Parsed(XmlLinks.parse(xml.substring(0, end), reply.url().toString()), !isWhole);
  }

  private static boolean isTextSitemap(String start) {
    return textLines(start).findFirst().filter(line -> !line.startsWith("<")).isPresent()
        && textLines(start).anyMatch(line -> WebUrls.parse(line).isPresent())
        && !start.contains("</");
  }

  /** A sitemap of one URL a line, as if it were one in XML. */
  private static Document textSitemap(String text, Reply reply) throws IOException {
    if (text.lines().count() > MAX_URLS) {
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
