package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** What a page declares about itself for machines, gathered in one walk. */
final class Metadata {
  private static final List<String> KEY_ATTRIBUTES =
      List.of("property", "name", "itemprop", "http-equiv");

  private final Map<String, List<String>> metaTags = new HashMap<>();
  private final List<String> scripts = new ArrayList<>();
  private final LinkedData linkedData;
  private String documentTitle = "";
  private String documentLanguage = "";
  private String url;

  Metadata(Document page) {
    url = page.location();
    page.forEach(this::read);
    linkedData = new LinkedData(scripts);
  }

  /** The contents of the meta tags with these lower-case names, in the order of the names. */
  Stream<String> meta(String... names) {
    return Stream.of(names)
        .flatMap(name -> metaTags.getOrDefault(name, List.of()).stream())
        .map(Texts::tidy)
        .filter(value -> !value.isEmpty());
  }

  /** The values of a JSON-LD property, then the contents of the meta tags with these names. */
  Stream<String> linkedOrMeta(String property, String... names) {
    return Stream.concat(linkedData.values(property), meta(names));
  }

  LinkedData linkedData() {
    return linkedData;
  }

  String documentTitle() {
    return documentTitle;
  }

  String documentLanguage() {
    return documentLanguage;
  }

  /** Where the page came from, else its canonical address, else empty. */
  String url() {
    return url;
  }

  private void read(Element element) {
    switch (element.normalName()) {
      case "meta" -> readMetaTag(element);
      case "script" -> {
        if (element.attr("type").toLowerCase(Locale.ROOT).contains("ld+json")) {
          scripts.add(element.data());
        }
      }
      case "title" -> {
        if (documentTitle.isEmpty() && element.elementIs("title", Parser.NamespaceHtml)) {
          documentTitle = Texts.tidy(element.ownText());
        }
      }
      case "html" ->
          documentLanguage =
              StringUtils.defaultIfBlank(element.attr("lang"), element.attr("xml:lang"));
      case "link" -> {
        if (url.isEmpty() && element.attr("rel").equals("canonical")) {
          url = element.attr("href");
        }
      }
      default -> {}
    }
  }

  private void readMetaTag(Element tag) {
    String content = tag.attr(tag.hasAttr("content") ? "content" : "value");
    KEY_ATTRIBUTES.stream()
        .flatMap(attribute -> Stream.of(StringUtils.split(tag.attr(attribute))))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .distinct()
        .forEach(name -> metaTags.computeIfAbsent(name, unused -> new ArrayList<>()).add(content));
  }
}
