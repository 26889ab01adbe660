package dev.newsmill.http;

import dev.newsmill.Internal;
import dev.newsmill.html.FeedXml;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The links of a feed, resolved against its address and its xml:base (RFC 4287, 2). */
@Internal
public final class XmlLinks {
  /** The opening of a literal section, or an ampersand that begins no entity. */
  private static final Pattern MARK = Pattern.compile("<!\\[CDATA\\[|&(?!#?\\w{1,32};)");

  private XmlLinks() {}

  /** Gives each element its base. {@code address} is empty if it is not known. */
  public static Document parse(String xml, String address) {
    Document document = Jsoup.parse(withAmpersandsEscaped(xml), address, Parser.xmlParser());
    // Parents come first, so each base is resolved against the one above it.
    for (Element element : document.getElementsByAttribute("xml:base")) {
      WebUrls.parse(resolve(element, element.attr("xml:base").strip()))
          .ifPresent(base -> element.setBaseUri(base.toString()));
    }
    return document;
  }

  /** A link as seen from the element that holds it; the link itself if that has no base. */
  public static String resolve(Element holder, String link) {
    return link.isEmpty() || holder.baseUri().isEmpty()
        ? link
        : WebUrls.resolve(URI.create(holder.baseUri()), link);
  }

  /** An item's link, resolved, or else its id as it is written; empty if it has neither. */
  public static String ofItem(Element item) {
    String link = FeedXml.link(item);
    return FeedXml.children(item, "link")
        .filter(child -> link.equals(child.attr("href")) || link.equals(child.text()))
        .findFirst()
        .map(child -> resolve(child, link))
        .orElse(link);
  }

  /** The parser would find the entities © and § in ?a=1&copy=2&section=3. */
  private static String withAmpersandsEscaped(String xml) {
    StringBuilder escaped = new StringBuilder();
    Matcher mark = MARK.matcher(xml);
    int copied = 0;
    for (int from = 0; from >= 0 && mark.find(from); ) {
      if (mark.group().equals("&")) {
        escaped.append(xml, copied, mark.end()).append("amp;");
        copied = mark.end();
        from = copied;
      } else {
        from = xml.indexOf("]]>", mark.end());
      }
    }
    return copied == 0 ? xml : escaped.append(xml, copied, xml.length()).toString();
  }
}
