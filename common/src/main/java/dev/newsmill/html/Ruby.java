package dev.newsmill.html;

import dev.newsmill.Internal;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter.FilterResult;

/** Ruby annotations: the readings that are set above Japanese and Chinese words. */
@Internal
public final class Ruby {
  private static final Set<String> READINGS = Set.of("rt", "rp", "rtc");
  private static final int FIRST_CJK = 0x2E80;

  private Ruby() {}

  /** Takes the readings out of a page, and the indentation around them, so that words are whole. */
  public static void dropReadings(Document page) {
    page.filter(
        (node, depth) -> {
          if (node instanceof Element ruby && ruby.elementIs("ruby", Parser.NamespaceHtml)) {
            ruby.filter((inner, innerDepth) -> dropReading(inner));
            return FilterResult.SKIP_CHILDREN;
          }
          return FilterResult.CONTINUE;
        });
  }

  private static FilterResult dropReading(Node node) {
    if (node instanceof TextNode base && isIndented(base.getWholeText())) {
      base.text(base.getWholeText().trim());
    } else if (node instanceof Element element
        && READINGS.contains(element.normalName())
        && element.tag().namespace().equals(Parser.NamespaceHtml)) {
      element.empty();
    }
    return FilterResult.CONTINUE;
  }

  // Beside words of other scripts, the space may be the only one between them.
  private static boolean isIndented(String text) {
    return text.trim().chars().allMatch(c -> c >= FIRST_CJK);
  }
}
