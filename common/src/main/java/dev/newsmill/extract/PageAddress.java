package dev.newsmill.extract;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * The parts of a page's URL, in lower case. Any text is taken, since real addresses are often not
 * valid URIs.
 *
 * @param host empty if the address is relative or unknown
 * @param slug the segment of the path that spells out a headline; empty if there is none
 */
record PageAddress(String host, String path, String query, String slug) {
  /** With this many words a segment of a path is a story's slug, and not the name of a section. */
  private static final int SLUG_WORDS = 4;

  /** A year, a day or a story's number has at least this many digits. */
  private static final int NUMBER_DIGITS = 4;

  private static final int MAX_LENGTH = 2000;

  private static final Set<String> LISTING_SEGMENTS =
      TextUtils.wordSet(
          """
          tag tags category categories author authors topic topics section archive archives search
          page forum forums kategorie kategoria categoria categorie rubrik rubrique seccion thema
          temas etiqueta autor auteur archiv archivo archivio suche recherche buscar seite pagina
          """);
  private static final Pattern LISTING_QUERY =
      Pattern.compile("(?:^|&)(?:page|paged|s|q|start|offset|cat|tag)(?:[=&]|$)");
  private static final Pattern SEARCH =
      Pattern.compile("/(?:search|suche|recherche|buscar)(?:/|\\.\\w+)?\\?.|^/?\\?s=");
  private static final Pattern SCRIPT = Pattern.compile("\\.(?:php|aspx?|jsp|cfm|cgi)$");
  private static final Pattern ENDS_IN_DATE = Pattern.compile("/\\d{4}(?:/\\d\\d){1,2}/?$");
  private static final Pattern STORY_NUMBER = Pattern.compile("(?:[?&]p|id)=\\d|\\d{6}");
  private static final Pattern COUNTRY_SUFFIX =
      Pattern.compile("(?:ac|com?|edu|gov?|net?|org?)\\.[a-z]{2}");

  static PageAddress of(String url) {
    PageAddress parts = split(StringUtils.left(url, MAX_LENGTH));
    return new PageAddress(parts.host, parts.path, parts.query, slugAmong(parts.segments()));
  }

  /** Whether it is a site's root, a day's archive, or names a tag, a search or a page number. */
  boolean suggestsListing() {
    return !host.isEmpty()
        && (segments().isEmpty()
            || segments().stream().anyMatch(LISTING_SEGMENTS::contains)
            || LISTING_QUERY.matcher(query).find()
            || ENDS_IN_DATE.matcher(path).find());
  }

  boolean isSearch() {
    return SEARCH.matcher(path + '?' + query).find();
  }

  boolean suggestsStory() {
    return !slug.isEmpty() || STORY_NUMBER.matcher(path + '?' + query).find();
  }

  /**
   * Whether a link on this page leads to a part of the same story, here or on a page of its own.
   */
  boolean staysInStory(String href) {
    PageAddress link = split(href);
    return !linksToOtherPage(href)
        || (!slug.isEmpty() && link.path.contains(slug))
        || (hasPathOf(link) && !isChosenByQuery(link));
  }

  /** Whether a link on this page changes no more than its query and fragment. */
  boolean keepsPath(String href) {
    return hasPathOf(split(href));
  }

  /** Whether a link on this page leads to another page. */
  boolean linksToOtherPage(String href) {
    PageAddress link = split(href);
    if (link.path.startsWith("javascript:") || link.path.startsWith("mailto:")) {
      return false;
    }
    return !(hasPathOf(link) && (link.query.isEmpty() || link.query.equals(query)));
  }

  /** The host without www and a port. */
  String hostName() {
    return Strings.CS.removeStart(StringUtils.substringBefore(host, ':'), "www.");
  }

  /** Whether a link stays in the page's registered domain. It does if either host is unknown. */
  boolean isOnSite(String href) {
    PageAddress link = split(href);
    return link.host.isEmpty() || host.isEmpty() || link.domain().equals(domain());
  }

  private boolean hasPathOf(PageAddress link) {
    return link.path.isEmpty() ? link.host.isEmpty() : link.path.equals(path);
  }

  /** Whether this path serves many stories, of which the query of a link picks one. */
  private boolean isChosenByQuery(PageAddress link) {
    return slug.isEmpty()
        && (suggestsListing()
            || SCRIPT.matcher(path).find()
            || STORY_NUMBER.matcher('?' + link.query).find());
  }

  private List<String> segments() {
    return List.of(StringUtils.split(path, '/'));
  }

  /** The last two labels of the host, or three if those two are a suffix such as co.uk. */
  private String domain() {
    String name = hostName();
    int dot = name.lastIndexOf('.', name.lastIndexOf('.') - 1);
    boolean isSuffix = COUNTRY_SUFFIX.matcher(name.substring(dot + 1)).matches();
    return name.substring((isSuffix ? name.lastIndexOf('.', dot - 1) : dot) + 1);
  }

  private static PageAddress split(String url) {
    String address = StringUtils.substringBefore(url, '#').toLowerCase(Locale.ROOT);
    String path = StringUtils.substringBefore(address, '?');
    String host = "";
    int slashes = path.indexOf("//");
    if (slashes == 0 || (slashes > 0 && path.charAt(slashes - 1) == ':')) {
      host = StringUtils.substringBefore(path.substring(slashes + 2), '/');
      path = path.substring(slashes + 2 + host.length());
    }
    return new PageAddress(host, path, StringUtils.substringAfter(address, '?'), "");
  }

  /** Many words, or a few after a date or a number. */
  private static String slugAmong(List<String> segments) {
    boolean numbered = false;
    for (String segment : segments) {
      String[] parts = StringUtils.split(segment, "-_+");
      long words = Stream.of(parts).filter(part -> Character.isLetter(part.charAt(0))).count();
      numbered |= hasNumber(segment);
      if (words >= SLUG_WORDS || (numbered && words > 0 && parts.length > 1)) {
        return segment;
      }
    }
    return "";
  }

  private static boolean hasNumber(String text) {
    int digits = 0;
    for (int i = 0; i < text.length() && digits < NUMBER_DIGITS; i++) {
      digits = Character.isDigit(text.charAt(i)) ? digits + 1 : 0;
    }
    return digits == NUMBER_DIGITS;
  }
}
