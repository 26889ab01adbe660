package dev.newsmill.html;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Size limit for DOM parsing: Jsoup can need several hundred bytes of memory for each tag. */
public final class DomLimit {
  public static final int MOST_TAGS = 500_000;

  /** What to tell the user of a row that is over the limit. */
  @Internal public static final String TOO_MANY_TAGS = "over 500,000 HTML tags";

  private DomLimit() {}

  public static boolean allows(String page) {
    return page.length() <= MOST_TAGS || StringUtils.countMatches(page, '<') <= MOST_TAGS;
  }

  public static boolean allows(byte[] page, int from, int to) {
    if (to - from <= MOST_TAGS) {
      return true;
    }
    int tags = 0;
    for (int i = from; i < to; i++) {
      tags += page[i] == '<' ? 1 : 0;
    }
    return tags <= MOST_TAGS;
  }

  /** Cuts markup, before a tag, into as few pieces as Jsoup may be given one at a time. */
  public static List<String> pieces(String markup) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int tags = 0;
    for (int at = markup.indexOf('<'); at >= 0; at = markup.indexOf('<', at + 1)) {
      if (++tags > MOST_TAGS) {
        pieces.add(markup.substring(start, at));
        start = at;
        tags = 1;
      }
    }
    pieces.add(markup.substring(start));
    return pieces;
  }
}
