package dev.newsmill.html;

import org.apache.commons.lang3.StringUtils;

/** Whether Jsoup may be given a page: a tag can take it several hundred bytes of memory. */
public final class DomLimit {
  public static final int MOST_TAGS = 500_000;

  private DomLimit() {}

  public static boolean allows(String page) {
    return page.length() <= MOST_TAGS || StringUtils.countMatches(page, '<') <= MOST_TAGS;
  }

  public static boolean allows(byte[] page, int from, int to) {
    int tags = 0;
    for (int i = from; i < to; i++) {
      tags += page[i] == '<' ? 1 : 0;
    }
    return tags <= MOST_TAGS;
  }
}
