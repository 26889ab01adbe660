package dev.newsmill.fbicrawler;

import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.util.Optional;
import org.jsoup.nodes.Document;

/** Finds the page after one, by its link or else by counting. */
final class Pagination {
  private static final String OFFSET = "b_start:int";
  private static final String NUMBER = "page";
  private static final int PLONE_PAGE = 20;

  private int largestPage;
  private boolean hasLinks;
  private boolean hasNextLink;
  private boolean endLikely;

  /** Takes note of a page with entries, and gives the URL to try next. */
  Optional<URI> after(URI url, Document page, int entries, Optional<URI> link) {
    boolean isShort = entries < largestPage;
    largestPage = Math.max(largestPage, entries);
    hasNextLink = link.filter(next -> !next.equals(url)).isPresent();
    hasLinks |= hasNextLink;
    endLikely = !hasNextLink && (hasLinks || isShort);
    if (hasNextLink) {
      return link;
    }
    if (hasLinks && isShort) {
      return Optional.empty();
    }
    boolean classic =
        page.selectFirst("dl > dd a") != null && page.selectFirst(".query-results") == null;
    return following(url)
        .or(
            () ->
                Optional.of(
                    classic ? WebUrls.with(url, OFFSET, step()) : WebUrls.with(url, NUMBER, 2)));
  }

  /** The URL with its offset or page number moved on, if it has one. */
  Optional<URI> following(URI url) {
    return WebUrls.number(url, OFFSET)
        .map(offset -> WebUrls.with(url, OFFSET, offset + step()))
        .or(() -> WebUrls.number(url, NUMBER).map(number -> WebUrls.with(url, NUMBER, number + 1)));
  }

  /** Whether a page is a listing still, though with nothing in it. */
  static boolean hasEmptyFrame(Document page) {
    return page.selectFirst(".query-results:not(:has(li)), dl:not([class]):not(:has(dd))") != null;
  }

  /** Whether the last page linked to a next one. */
  boolean hasNextLink() {
    return hasNextLink;
  }

  /** Whether the last page looked like the last of all. */
  boolean isEndLikely() {
    return endLikely;
  }

  // A step that is too short only repeats entries; one that is too long would lose them.
  private int step() {
    return Math.max(1, Math.min(PLONE_PAGE, largestPage));
  }
}
