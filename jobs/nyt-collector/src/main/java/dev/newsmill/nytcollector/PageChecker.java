package dev.newsmill.nytcollector;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares the pages of one window with the API's count of hits, and notes the days of those that
 * fell short. A page's number would not do, since new articles move all others on.
 */
final class PageChecker {
  static final int PAGE_SIZE = 10;

  /** After so many pages in a row with nothing, the rest of the window is left to the next run. */
  private static final int MAX_BLANK_PAGES = 5;

  private final Window window;
  private final List<Window> missed;
  private final Set<String> seen = new HashSet<>();
  private int page;
  private long hits = ApiResponse.UNKNOWN;
  private int blankPages;
  private boolean ended;

  /** The latest time on the last page that had any: the pages after it hold nothing later. */
  private Instant latestSeen = Instant.MAX;

  /** The last of {@code missed}, while no later page has shown how far back it reaches. */
  private @Nullable Window openGap;

  PageChecker(Window window, int page, List<Window> missed) {
    this.window = window;
    this.page = page;
    this.missed = missed;
  }

  Window window() {
    return window;
  }

  /** The next one to ask for. */
  int page() {
    return page;
  }

  long hits() {
    return hits;
  }

  /** With no count of hits, only an answer with nothing new shows the end. */
  boolean isExhausted() {
    return ended || blankPages >= MAX_BLANK_PAGES;
  }

  /** Takes a page, and tells how many of its hits were absent or repeats of earlier pages. */
  int accept(ApiResponse response) {
    // What is published meanwhile pushes as many docs on to the next page.
    long pushed = hits == ApiResponse.UNKNOWN ? 0 : Math.max(0, response.hits() - hits);
    hits =
        response.isEmpty() || response.hits() == ApiResponse.UNKNOWN
            ? Math.max(hits, response.hits())
            : response.hits();
    long fresh =
        response.unreadable()
            + response.docs().stream().filter(doc -> !seen.contains(doc.key())).count();
    response.docs().forEach(doc -> seen.add(doc.key()));
    int missingHits = (int) Math.max(0, due() - fresh - pushed);
    if (missingHits > 0) {
      openGap();
    } else if (openGap != null && fresh > 0) {
      Instant floor = response.dates().min(Comparator.naturalOrder()).orElse(Instant.MIN);
      missed.set(
          missed.size() - 1, window.oldestFirst() ? openGap : openGap.between(floor, Instant.MAX));
      openGap = null;
    }
    if (fresh > 0) {
      latestSeen = response.dates().max(Comparator.naturalOrder()).orElse(latestSeen);
    }
    blankPages = fresh > 0 ? 0 : blankPages + 1;
    ended = fresh == 0 && hits == ApiResponse.UNKNOWN;
    page++;
    return missingHits;
  }

  /** Passes over a page that could not be read, and tells how many hits it may hold. */
  int skip() {
    int missingHits = hits == ApiResponse.UNKNOWN ? PAGE_SIZE : due();
    openGap();
    blankPages++;
    page++;
    return missingHits;
  }

  private int due() {
    return (int) Math.max(0, Math.min(PAGE_SIZE, hits - (long) page * PAGE_SIZE));
  }

  private void openGap() {
    if (openGap == null) {
      openGap = window.between(Instant.MIN, window.oldestFirst() ? Instant.MAX : latestSeen);
      missed.add(openGap);
    }
  }
}
