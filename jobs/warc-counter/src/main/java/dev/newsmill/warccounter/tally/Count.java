package dev.newsmill.warccounter.tally;

import java.util.Locale;

/** The counters of a scan, as summary.json names them. */
public enum Count {
  RECORDS,
  RESPONSES,
  PAGES,
  RELATED_PAGES,

  // Each record that is not among the pages is under exactly one of these.
  OTHER_RECORDS,
  OTHER_SITES,
  NOT_HTTP,
  NOT_STATUS_200,
  NOT_HTML,
  OUTSIDE_DATES,
  NO_DATE,
  UNREADABLE_PAGES,

  // Pages that were counted, with a caveat.
  UNDATED_PAGES,
  PARTIAL_PAGES,
  /** The pages that were not read in the charset of their label. */
  WRONG_CHARSET_PAGES,
  /** The pages that are WET text, in which no article can be told from the menus. */
  TEXT_PAGES,
  /** The pages that the article scope could not rule out without extracting them. */
  CANDIDATE_PAGES,
  /** The candidates that are listings or the like, and so count for no term. */
  NON_ARTICLE_PAGES,

  /** The rows of skipped.csv. */
  SKIPPED,

  /** The pages whose text came from Jsoup, which is slower than the scanner. */
  JSOUP_PAGES,

  /** The gzip files, or splits of them, that a task unpacked without libdeflate. */
  SLOW_GZIP_SPLITS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
