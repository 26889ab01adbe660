package dev.newsmill.extract;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Classifies a link by its markup: to the home page, an author or another story. */
final class LinkClassifier {
  private static final Pattern PROFILE =
      Pattern.compile(
          "(?i)[/?&](?:authors?|autor(?:en|in|es|e|i|zy)?|auteurs?|by|writers?|contributors?"
              + "|journalists?|reporters?|szerzo|yazar)[/=].");
  private static final Pattern INDEX_OR_SERVICE =
      Pattern.compile(
          "(?i)^(?:#|mailto:|javascript:|whatsapp:|$)|=https?(?::|%3A)"
              + "|/(?:tags?|category|kategorie|topics?|them(?:a|en)|feed|label|profiles?|staff|people|users?)/");

  private LinkClassifier() {}

  static boolean isToHomePage(Element link, String pageUrl) {
    String href = Attributes.of(link, "href");
    if (href.equals("/") || Attributes.of(link, "rel").equals("home")) {
      return true;
    }
    return href.startsWith("http")
        && StringUtils.countMatches(StringUtils.stripEnd(href, "/"), '/') == 2
        && pageUrl.contains(StringUtils.stripEnd(StringUtils.substringAfter(href, "//"), "/"));
  }

  static boolean isToAuthor(Element link) {
    return Attributes.of(link, "rel").contains("author")
        || PROFILE.matcher(Attributes.of(link, "href")).find();
  }

  /** Whether it may lead to another story: not to this page, an author, a tag or another site. */
  static boolean mayBeToStory(Element link, String pageUrl) {
    String href = Attributes.of(link, "href");
    return !INDEX_OR_SERVICE.matcher(href).find()
        && !Attributes.of(link, "rel").contains("tag")
        && !isToAuthor(link)
        && PageAddress.of(pageUrl).isOnSite(href)
        && !isSamePage(href, pageUrl);
  }

  /** Whether an address, which may lack its start, has the path of the page. */
  static boolean isSamePage(String address, String pageUrl) {
    String path = path(address);
    return !path.isEmpty() && path(pageUrl).endsWith(path);
  }

  private static String path(String address) {
    PageAddress parts = PageAddress.of(address);
    // A script's name alone tells no page from another.
    return StringUtils.strip(parts.path(), "./")
        + (parts.path().endsWith(".php") ? parts.query() : "");
  }
}
