package dev.newsmill.corpus.scan;

import java.util.Locale;

/** The reader's counters, in the order of summary.json. */
public enum Count {
  FILES,
  /** Files in a folder that hold no articles. */
  SKIPPED_FILES,
  ROWS,
  ARTICLES,
  /** Articles without a body. */
  SUMMARY_ONLY,
  /** Rows with text whose date could not be read. They go on as rows without one. */
  UNREADABLE_DATES,
  NO_TEXT,
  BROKEN,
  OUTSIDE_DATES,
  NO_DATE,
  REPEATED_ID,
  OTHER_LANGUAGE,
  /** Rows that warc-counter found to be listings or other pages that are no articles. */
  OTHER_KIND,
  /** Rows whose day was read, but not the time with it. They go on at midnight. */
  UNREADABLE_TIMES,
  /** Rows whose body an API or a spreadsheet had cut short. */
  TRUNCATED_BODIES,
  /** Articles that --matching left out. */
  NOT_MATCHING;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
