package dev.newsmill.fbicrawler;

import dev.newsmill.collect.Intake;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stop condition of a crawl: tracks the pages read, and tells when no more are needed. */
final class CrawlProgress {
  /** One repeat is no end: page 0 of some listings is page 1. */
  private static final int MAX_REPEATED_PAGES = 2;

  private final CrawlerSettings settings;
  private final Intake intake;
  private final @Nullable String mark;
  private final Set<String> seen = new HashSet<>();
  private final List<Listing.Page> unchecked = new ArrayList<>();
  private boolean pastMark;
  private int pages;
  private int repeatedPages;
  private int pagesWithNothingNew;
  private boolean nearFrom;
  private @Nullable Instant lastDate;

  /** Steps to an older entry, less steps to a newer one: above 0 if the newest come first. */
  private long descents;

  CrawlProgress(CrawlerSettings settings, Intake intake, @Nullable String mark, boolean pastMark) {
    this.settings = settings;
    this.intake = intake;
    this.mark = mark;
    this.pastMark = pastMark;
  }

  /** Offers a page's entries. */
  void take(Listing.Page page) throws IOException {
    int seenBefore = seen.size();
    boolean anyNew = false;
    for (Entry entry : page.entries()) {
      seen.add(entry.id());
      pastMark |= entry.id().equals(mark);
      anyNew |= entry.offerTo(intake);
    }
    pages++;
    repeatedPages = seen.size() == seenBefore ? repeatedPages + 1 : 0;
    pagesWithNothingNew = pastMark && !anyNew ? pagesWithNothingNew + 1 : 0;
    unchecked.add(page);
  }

  /** Ask after a flush: a listing without dates gets them from the pages themselves. */
  boolean isComplete() {
    boolean beforeFrom = false;
    for (Listing.Page page : unchecked) {
      beforeFrom = isBeforeFrom(page);
    }
    unchecked.clear();
    return intake.room() <= 0
        || repeatedPages >= MAX_REPEATED_PAGES
        || (beforeFrom && descents > 0)
        || (pagesWithNothingNew >= settings.overlapPages() && descents >= 0);
  }

  boolean isPastMark() {
    return pastMark;
  }

  /** Never more than were read so far, so that at most half of all requests can be in vain. */
  int pagesLikelyLeft() {
    if (seen.isEmpty() || nearFrom || repeatedPages > 0) {
      return 1;
    }
    double toFillLimit = Math.ceil((double) intake.room() * pages / seen.size());
    int overlap = pastMark ? settings.overlapPages() - pagesWithNothingNew : pages;
    return (int) Math.max(1, Math.min(Math.min(pages, overlap), toFillLimit));
  }

  // One old entry proves nothing: it may be pinned, or misdated.
  private boolean isBeforeFrom(Listing.Page page) {
    List<Instant> dates =
        page.entries().stream().flatMap(entry -> entry.date(intake).stream()).toList();
    for (Instant date : dates) {
      descents += lastDate == null ? 0 : Integer.signum(lastDate.compareTo(date));
      lastDate = date;
    }
    long before =
        dates.stream().filter(date -> date.isBefore(settings.collector().dates().from())).count();
    nearFrom = before > 0;
    return before == dates.size() && 2 * before > page.entries().size();
  }
}
