package dev.newsmill.warccounter.page;

import dev.newsmill.html.DomLimit;

/** A page whose text cannot be had. The message is the reason, for skipped.csv. */
public final class UnreadablePage extends Exception {
  private static final long serialVersionUID = 1L;

  UnreadablePage(String reason) {
    super(reason, null, false, false);
  }

  public static UnreadablePage tooManyTags() {
    return new UnreadablePage(
        "the page needs Jsoup, and has more than " + DomLimit.MOST_TAGS + " tags");
  }

  public static UnreadablePage tooLarge(int limit) {
    return new UnreadablePage(
        "the page is larger than " + limit + " bytes (warc-counter.max-page-size)");
  }
}
