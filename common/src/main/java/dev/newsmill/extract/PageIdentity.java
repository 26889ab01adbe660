package dev.newsmill.extract;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The address and titles of a page, which tell a description of it from that of a teaser. */
final class PageIdentity {
  /**
   * Titles are compared by runs of so many letters, since not every script has spaces between
   * words.
   */
  private static final int SHINGLE_LENGTH = 4;

  private final String url;
  private final Supplier<Stream<String>> titles;

  /** Few pages need them. */
  private @Nullable Set<String> titleShingles;

  PageIdentity(String url, Supplier<Stream<String>> titles) {
    this.url = url;
    this.titles = titles;
  }

  boolean isAt(String address) {
    return LinkClassifier.isSamePage(address, url);
  }

  /** Whether the page has titles, and most of the headline is in none of them. */
  boolean hasOtherTitleThan(String headline) {
    if (titleShingles == null) {
      titleShingles = titles.get().flatMap(PageIdentity::shingles).collect(Collectors.toSet());
    }
    List<String> all = shingles(headline).toList();
    long shared = all.stream().filter(titleShingles::contains).count();
    return !titleShingles.isEmpty() && 2 * shared < all.size();
  }

  private static Stream<String> shingles(String title) {
    String letters =
        TextUtils.fold(TextUtils.tidy(StringUtils.left(title, DeclaredTitles.MAX_LENGTH)));
    return IntStream.rangeClosed(SHINGLE_LENGTH, letters.length())
        .mapToObj(end -> letters.substring(end - SHINGLE_LENGTH, end));
  }
}
