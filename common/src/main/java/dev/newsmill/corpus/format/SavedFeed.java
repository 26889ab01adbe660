package dev.newsmill.corpus.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.feed.FeedItem;
import dev.newsmill.html.DomLimit;
import dev.newsmill.html.FeedXml;
import dev.newsmill.http.XmlLinks;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The items of a saved RSS or Atom feed. */
final class SavedFeed implements Rows {
  private static final Pattern ITEM = Pattern.compile("<(?:\\w+:)?(?:item|entry)[\\s>]");
  private static final Pattern END = Pattern.compile("</(?:\\w+:)?(?:rss|feed|RDF)\\s*>");

  private static final Pattern LITERAL = Pattern.compile("<!\\[CDATA\\[|]]>|<!--|-->");

  private final MarkupFile markup;
  private final String source;
  private final String author;
  private final String base;
  private boolean complete;

  SavedFeed(MarkupFile markup) throws IOException {
    this.markup = markup;
    Element root = parse(StringUtils.defaultString(nextPiece()), "");
    Element channel = FeedXml.children(root, "channel").findFirst().orElse(root);
    source = FeedXml.text(channel, "title").orElse("");
    author = FeedItem.authorsOf(root);
    base = channel.baseUri();
  }

  @Override
  public @Nullable Row next() throws IOException {
    String piece = nextPiece();
    if (piece == null) {
      if (!complete) {
        throw new IOException("the feed breaks off before its end. Save it again.");
      }
      return null;
    }
    if (!DomLimit.allows(piece)) {
      return Row.broken(0, DomLimit.TOO_MANY_TAGS);
    }
    Element item = parse(piece, base);
    FeedItem fields = new FeedItem(item);
    // An export of WordPress also lists pictures, menus, drafts and what was thrown away.
    if (!fields.first("post_type").matches("|post")
        || !FeedXml.children(item, "status")
            .filter(it -> it.tagName().equals("wp:status"))
            .allMatch(it -> it.text().equals("publish"))) {
      return Row.of(0, List.of("title"), List.of(""));
    }
    String link = fields.link();
    boolean absolute = link.startsWith("http");
    ObjectNode row =
        Json.MAPPER
            .createObjectNode()
            .put("id", absolute ? "" : link)
            .put(
                "source",
                FeedXml.children(item, "source")
                    .map(Element::ownText)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(source))
            .put("url", absolute ? link : "")
            .put("title", fields.title())
            .put("published", fields.dates().findFirst().orElse(""))
            .put("section", fields.section())
            .put("summary", fields.summary())
            .put("body", fields.body())
            // The feed's own language is often only its software's default.
            .put("language", item.attr("xml:lang"));
    return Row.of(
        0, row.put("authors", StringUtils.defaultIfEmpty(FeedItem.authorsOf(item), author)));
  }

  /** What looks like the start of an item may be text, inside CDATA or a comment. */
  private @Nullable String nextPiece() throws IOException {
    StringBuilder whole = new StringBuilder();
    String closer = "";
    do {
      String piece = markup.upTo(ITEM);
      if (piece == null) {
        break;
      }
      whole.append(piece);
      for (Matcher mark = LITERAL.matcher(piece); mark.find(); ) {
        if (closer.isEmpty()) {
          closer =
              mark.group().equals("<!--") ? "-->" : mark.group().equals("<![CDATA[") ? "]]>" : "";
        } else if (mark.group().equals(closer)) {
          closer = "";
        }
      }
      complete = closer.isEmpty() && END.matcher(piece).find();
    } while (!closer.isEmpty() && whole.length() < LONGEST);
    return whole.isEmpty() ? null : whole.toString();
  }

  private static Element parse(String xml, String base) {
    Document document = XmlLinks.parse(xml, base);
    return Objects.requireNonNullElse(document.firstElementChild(), document);
  }
}
