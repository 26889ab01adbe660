package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** What a page declares about itself for machines, gathered in one walk. */
final class Metadata {
  private static final List<String> KEY_ATTRIBUTES =
      List.of("property", "name", "itemprop", "http-equiv");

  private static final int MAX_HOME_LINKS = 4;
  private static final int MAX_HEADINGS = 4;

  /**
   * As microdata in the body these may be a teaser's or a comment's, so CreditRegions reads them.
   */
  private static final Set<String> CREDITS =
      TextUtils.wordSet("author datePublished dateCreated dateModified");

  private final Map<String, List<String>> metaTags = new HashMap<>();
  private final List<String> scripts = new ArrayList<>();
  private final List<Element> otherScripts = new ArrayList<>();
  private final List<Element> homeLinks = new ArrayList<>();
  private final List<Element> topHeadings = new ArrayList<>();
  private final LinkedData linkedData;
  private String documentTitle = "";
  private String documentLanguage = "";
  private String url;
  private final SiteNames siteNames;

  Metadata(Document page) {
    url = page.location();
    page.traverse(
        (node, depth) -> {
          if (node instanceof Element element) {
            read(element);
          }
        });
    linkedData = new LinkedData(scripts, new PageIdentity(url, this::titles));
    siteNames =
        new SiteNames(
            PageAddress.of(url).hostName(),
            Stream.of(
                    meta("og:site_name", "application-name").filter(name -> !isPageTitle(name)),
                    linkedData.publishers(),
                    homeLinks.stream().map(Element::text))
                .flatMap(names -> names));
  }

  /** The contents of the meta tags with these lower-case names, in the order of the names. */
  Stream<String> meta(String... names) {
    return Stream.of(names)
        .flatMap(name -> metaTags.getOrDefault(name, List.of()).stream())
        .map(TextUtils::tidy)
        .filter(value -> !value.isEmpty());
  }

  /** The values of a JSON-LD property, then the contents of the meta tags with these names. */
  Stream<String> linkedOrMeta(String property, String... names) {
    return Stream.concat(linkedData.values(property), meta(names));
  }

  LinkedData linkedData() {
    return linkedData;
  }

  /** The source of each script that is not JSON-LD. */
  Stream<String> otherScripts() {
    return otherScripts.stream().map(Element::data);
  }

  SiteNames siteNames() {
    return siteNames;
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

  private Stream<String> titles() {
    return Stream.concat(
        Stream.concat(Stream.of(documentTitle), meta("og:title").limit(1)),
        topHeadings.stream().map(Element::text));
  }

  /** Some templates give each page's title as the name of the site. */
  private boolean isPageTitle(String name) {
    return name.equals(documentTitle)
        && meta("og:title").allMatch(name::startsWith)
        && (!SiteNames.isProperName(name) || SiteNames.SEPARATOR.matcher(name).find());
  }

  private void read(Element element) {
    switch (element.normalName()) {
      case "meta" -> readMetaTag(element);
      case "script" -> {
        if (element.attr("type").toLowerCase(Locale.ROOT).contains("ld+json")) {
          scripts.add(element.data());
        } else {
          otherScripts.add(element);
        }
      }
      case "a" -> {
        if (homeLinks.size() < MAX_HOME_LINKS && LinkClassifier.isToHomePage(element, url)) {
          homeLinks.add(element);
        }
      }
      case "h1" -> {
        if (topHeadings.size() < MAX_HEADINGS) {
          topHeadings.add(element);
        }
      }
      case "title" -> {
        if (documentTitle.isEmpty() && element.elementIs("title", Parser.NamespaceHtml)) {
          documentTitle = TextUtils.tidy(element.ownText());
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
    boolean isCredit = CREDITS.contains(tag.attr("itemprop")) && !isInHead(tag);
    Set<String> names = new HashSet<>();
    for (String attribute : KEY_ATTRIBUTES) {
      if (!(isCredit && attribute.equals("itemprop"))) {
        Collections.addAll(names, StringUtils.split(tag.attr(attribute).toLowerCase(Locale.ROOT)));
      }
    }
    names.forEach(name -> metaTags.computeIfAbsent(name, unused -> new ArrayList<>()).add(content));
  }

  private static boolean isInHead(Element tag) {
    Element parent = tag.parent();
    return parent != null && parent.nameIs("head");
  }
}
