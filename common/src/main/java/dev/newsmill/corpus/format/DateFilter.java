package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Row;

/**
 * Leaves rows out by their dates alone, so that their other columns need not be read. It counts
 * those that it skips. The rows that it is shown need have only the columns that hold the date.
 */
@Internal
public interface DateFilter {
  boolean holdsDate(String column);

  boolean skips(Row row);

  /** Skips all the rows of a row group, or none. */
  boolean skipsAll(Statistics statistics);

  /**
   * What a footer says of the only column of dates in a row group.
   *
   * @param filled how many rows have a value, from that of {@code earliest} to that of {@code
   *     latest}
   * @param nulls how many have none
   */
  record Statistics(Row earliest, Row latest, long filled, long nulls) {
    static Statistics ofNulls(long nulls) {
      return new Statistics(Row.empty(), Row.empty(), 0, nulls);
    }
  }
}
