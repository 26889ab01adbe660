package dev.newsmill.warccounter.text;

import dev.newsmill.html.Ruby;
import dev.newsmill.warccounter.archive.Bytes;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * The title and the visible text of a page.
 *
 * @param title empty if there is none
 * @param text in UTF-8
 */
public record PageText(String title, Bytes text) {
  /** The definition of the visible text: Jsoup's {@code body().text()}, without ruby readings. */
  public static PageText byJsoup(String html) {
    // Jsoup would take U+FFFF for the end of the page.
    Document page = Jsoup.parse(html.replace('\uFFFF', '\uFFFD'));
    Ruby.dropReadings(page);
    // As in a browser, the title counts even where a stray tag has pushed it out of the head.
    String title =
        page.selectStream("title")
            .filter(element -> element.tag().namespace().equals(Parser.NamespaceHtml))
            .findFirst()
            .map(Element::wholeText)
            .orElse("");
    return new PageText(tidyTitle(title), Bytes.of(page.body().text()));
  }

  static String tidyTitle(String title) {
    return StringUtils.normalizeSpace(title.replace('\u00a0', ' ').replace('\uFFFF', '\uFFFD'));
  }
}
