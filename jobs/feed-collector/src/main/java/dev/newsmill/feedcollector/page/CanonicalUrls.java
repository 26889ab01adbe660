package dev.newsmill.feedcollector.page;

import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;

/** Reads {@code <link rel="canonical">}, which some sites get wrong for all of their pages. */
final class CanonicalUrls {
  private static final Pattern NO_NAME = Pattern.compile("(?i)amp|print|(?:index|default)\\.\\w+");
  private static final Pattern SLUG = Pattern.compile("\\d{5}|\\w[-_]\\w+[-_]\\w");

  private CanonicalUrls() {}

  static Optional<URI> declaredBy(Document page) {
    return Optional.ofNullable(page.selectFirst("link[rel=canonical][href]"))
        .flatMap(link -> Links.ofLink(link.absUrl("href")))
        .filter(url -> !WebUrls.isFrontPage(url));
  }

  /** Whether the two URLs plainly name one page. A query may be what tells pages apart. */
  static boolean isSpellingOf(URI canonical, URI url) {
    String name = lastName(canonical);
    return !name.isEmpty()
        && name.equals(lastName(url))
        && (url.getRawQuery() == null
            || url.getRawQuery().equals(canonical.getRawQuery())
            || (canonical.getRawQuery() == null && SLUG.matcher(name).find()));
  }

  private static String lastName(URI url) {
    return Stream.of(StringUtils.split(url.getRawPath(), '/'))
        .filter(NO_NAME.asMatchPredicate().negate())
        .reduce("", (earlier, later) -> later)
        .replace(".amp", "");
  }
}
