package dev.newsmill.feedcollector.page;

import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Reads {@code <link rel="canonical">}, which some sites get wrong for all of their pages. */
final class CanonicalUrls {
  private static final Pattern NO_NAME = Pattern.compile("(?i)amp|print|(?:index|default)\\.\\w+");
  private static final Pattern ARTICLE_NUMBER = Pattern.compile("\\d{5}");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");

  private CanonicalUrls() {}

  static Optional<URI> declaredBy(Document page) {
    return Optional.ofNullable(page.selectFirst("link[rel=canonical][href]"))
        .flatMap(link -> Links.ofLink(link.absUrl("href")))
        .filter(url -> !WebUrls.isFrontPage(url));
  }

  /**
   * Whether the two URLs plainly name one page. A query may be what tells pages apart, unless the
   * path has the article's number or title.
   */
  static boolean isSpellingOf(URI canonical, URI url, @Nullable String title) {
    String name = lastName(canonical);
    return !name.isEmpty()
        && haveOneName(canonical, url)
        && (url.getRawQuery() == null
            || url.getRawQuery().equals(canonical.getRawQuery())
            || (canonical.getRawQuery() == null
                && (ARTICLE_NUMBER.matcher(name).find() || isSlugOf(name, title))));
  }

  static boolean haveOneName(URI one, URI other) {
    return lastName(one).equals(lastName(other));
  }

  /** Whether two titles or slugs have more than half of the longer one's words in common. */
  static boolean areAlike(@Nullable String one, @Nullable String other) {
    Set<String> words = words(one);
    Set<String> others = words(other);
    long common = words.stream().filter(others::contains).count();
    return 2 * common > Math.max(words.size(), others.size());
  }

  private static boolean isSlugOf(String name, @Nullable String title) {
    return words(title).size() > 1 && words(name).containsAll(words(title));
  }

  private static Set<String> words(@Nullable String text) {
    return WORD.matcher(
            StringUtils.stripAccents(StringUtils.defaultString(text)).toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static String lastName(URI url) {
    return Stream.of(StringUtils.split(url.getRawPath(), '/'))
        .filter(NO_NAME.asMatchPredicate().negate())
        .reduce("", (earlier, later) -> later)
        .replace(".amp", "");
  }
}
