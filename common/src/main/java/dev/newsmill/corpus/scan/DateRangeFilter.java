package dev.newsmill.corpus.scan;

import static java.util.Objects.requireNonNull;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.format.DateFilter;
import java.time.Instant;
import java.util.regex.Pattern;

/**
 * Predicate pushdown for the date range: skips the rows that {@link RowFilter} would drop for their
 * dates, and counts them in the same way.
 */
final class DateRangeFilter implements DateFilter {
  /** Every typed date of these years is read as it is. One of another may be unreadable. */
  private static final Pattern READABLE = Pattern.compile("(?:1[89]|20)\\d\\d-");

  private final CheckedFile file;
  private final Scan scan;
  private final Tally tally;
  private final DateParser parser;

  DateRangeFilter(CheckedFile file, Scan scan, Tally tally) {
    this.file = file;
    this.scan = scan;
    this.tally = tally;
    parser = new DateParser(scan.dateFormat());
  }

  @Override
  public boolean holdsDate(String column) {
    return file.holdsDate(column);
  }

  @Override
  public boolean skips(Row row) {
    RowDate date = dateOf(row);
    boolean excluded = date.isExcludedBy(scan);
    if (excluded) {
      skip(date, 1);
    }
    return excluded;
  }

  @Override
  public boolean skipsAll(Statistics statistics) {
    RowDate earliest = dateOf(statistics.earliest());
    RowDate latest = dateOf(statistics.latest());
    // A row with no value may still have a date, from the name of its folder.
    RowDate ofNulls = dateOf(Row.empty());
    long filled = statistics.filled();
    if ((filled > 0 && !excludesAllBetween(earliest, latest))
        || (statistics.nulls() > 0 && !ofNulls.isExcludedBy(scan))) {
      return false;
    }
    skip(earliest, Math.min(1, filled));
    skip(latest, Math.max(0, filled - 1));
    skip(ofNulls, statistics.nulls());
    return true;
  }

  private boolean excludesAllBetween(RowDate earliest, RowDate latest) {
    // A pattern, or a time of day from elsewhere, can put the values in another order.
    if (!scan.dateFormat().isEmpty()
        || file.mapping().joinsDate()
        || !isPlainlyExcluded(earliest)
        || !isPlainlyExcluded(latest)) {
      return false;
    }
    Instant from = scan.dates().from();
    return requireNonNull(earliest.reading().certain()).isBefore(from)
        == requireNonNull(latest.reading().certain()).isBefore(from);
  }

  private boolean isPlainlyExcluded(RowDate date) {
    return date.text() != null
        && READABLE.matcher(date.text()).lookingAt()
        && date.isExcludedBy(scan);
  }

  private RowDate dateOf(Row row) {
    return RowDate.of(file.dateOfPartial(row), parser);
  }

  private void skip(RowDate date, long rows) {
    if (rows > 0) {
      tally.add(Count.ROWS, rows);
      tally.unreadRows += rows;
      tally.exclude(date, rows);
    }
  }
}
