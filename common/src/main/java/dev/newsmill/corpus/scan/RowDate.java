package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.dates.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The date of a row.
 *
 * @param text as it is written; null if the row has none
 * @param losesTime whether its day could be read, but not its time
 */
record RowDate(@Nullable String text, Reading reading, boolean losesTime) {
  static RowDate of(@Nullable String text, DateParser parser) {
    if (text == null) {
      return new RowDate(null, Reading.NONE, false);
    }
    Reading reading = parser.read(text);
    return new RowDate(text, reading, parser.losesTime(text, reading));
  }

  /**
   * Whether this alone leaves the row out, whatever else it holds. A doubtful date never does: the
   * user must hear of it, or it is evidence for the order of day and month.
   */
  boolean isExcludedBy(Scan scan) {
    boolean plain = reading.certain() != null && !reading.dependsOnOrder() && !losesTime;
    return (text == null || plain) && !scan.selects(reading.certain());
  }
}
