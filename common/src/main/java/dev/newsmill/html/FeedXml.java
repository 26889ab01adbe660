package dev.newsmill.html;

import dev.newsmill.Internal;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The elements of RSS, Atom and sitemaps, as Jsoup's forgiving XML parser gives them. */
@Internal
public final class FeedXml {
  private static final Pattern ROOT = Pattern.compile("<(?![?!])(?:[\\w.-]+:)?([\\w.-]+)");
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|$)");

  private FeedXml() {}

  /** The opening of the root's tag in the start of a file. Group 1 is its name, with no prefix. */
  public static Optional<MatchResult> root(String start) {
    return ROOT.matcher(COMMENT.matcher(start).replaceAll("")).results().findFirst();
  }

  public static boolean isFeed(String rootName) {
    return Set.of("rss", "RDF", "feed").contains(rootName);
  }

  /** The children with a name, whatever their prefix. Those without one come first. */
  public static Stream<Element> children(Element parent, String name) {
    return parent.children().stream()
        .filter(child -> child.tag().localName().equalsIgnoreCase(name))
        .sorted(Comparator.comparing(child -> child.tagName().contains(":")));
  }

  public static Optional<String> text(Element parent, String name) {
    return children(parent, name).map(Element::text).filter(text -> !text.isEmpty()).findFirst();
  }

  /** An item's link as it is written, or else its id; empty if it has neither. */
  public static String link(Element item) {
    return text(item, "link")
        .or(
            () ->
                children(item, "link")
                    .filter(atom -> atom.attr("rel").matches("|alternate"))
                    .map(atom -> atom.attr("href"))
                    .findFirst())
        .or(() -> text(item, "guid"))
        .or(() -> text(item, "id"))
        .orElse(item.attr("rdf:about"));
  }
}
