package dev.newsmill.feed;

import dev.newsmill.Internal;
import dev.newsmill.html.FeedXml;
import dev.newsmill.http.XmlLinks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/** An item of an RSS or Atom feed. Its texts are as written, and empty where it has none. */
@Internal
public record FeedItem(Element element) {
  /** All of a feed's. An item that was left open holds the next, but its text holds none. */
  public static List<FeedItem> of(Document feed) {
    List<FeedItem> items = new ArrayList<>();
    feed.filter(
        (node, depth) -> {
          if (isItem(node)) {
            items.add(new FeedItem((Element) node));
          } else if (isItem(node.parent())) {
            return NodeFilter.FilterResult.SKIP_ENTIRELY;
          }
          return NodeFilter.FilterResult.CONTINUE;
        });
    return items;
  }

  /** The names of an item's or a feed's authors, with semicolons between them. */
  public static String authorsOf(Element parent) {
    return Stream.concat(FeedXml.children(parent, "creator"), FeedXml.children(parent, "author"))
        .map(it -> FeedXml.text(it, "name").orElse(it.text()))
        .map(name -> name.replaceFirst("^\\S+@\\S+ \\((.*)\\)$", "$1"))
        .collect(Collectors.joining("; "));
  }

  /** Its link, resolved, or else its id. */
  public String link() {
    return XmlLinks.ofItem(element);
  }

  public String title() {
    return first("title");
  }

  /** The date of publication before that of an update. */
  public Stream<String> dates() {
    return texts("published", "pubDate", "date", "issued", "updated", "modified");
  }

  public String section() {
    return FeedXml.children(element, "category")
        .map(it -> it.hasText() ? it.text() : it.attr("term"))
        .findFirst()
        .orElse("");
  }

  public String summary() {
    return first("description", "summary");
  }

  public String body() {
    return first("encoded", "content", "full-text", "fulltext");
  }

  /** The first of these elements that has text. */
  public String first(String... names) {
    return texts(names).findFirst().orElse("");
  }

  /** A picture's caption in Media RSS is not meant. */
  private Stream<String> texts(String... names) {
    return Stream.of(names)
        .flatMap(name -> FeedXml.children(element, name))
        .filter(child -> child.hasText() && !child.tagName().matches("(?:media|excerpt):.*"))
        .map(child -> child.childrenSize() > 0 ? child.html() : child.wholeText());
  }

  private static boolean isItem(@Nullable Node node) {
    return node instanceof Element candidate
        && (candidate.tag().localName().equalsIgnoreCase("item")
            || candidate.tag().localName().equalsIgnoreCase("entry"));
  }
}
