package dev.newsmill.ldatrends.trends;

import dev.newsmill.settings.Period;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** The times of the first and the last article, and the periods into which they are cut. */
public record Calendar(Instant first, Instant last, Period period) implements Serializable {
  private static final int MOST_DAYS_BY_DAY = 45;
  private static final int MOST_DAYS_BY_WEEK = 2 * 366;
  private static final int MOST_DAYS_BY_MONTH = 20 * 366;

  /** Without a choice, the finest period that keeps a chart readable. */
  public static Calendar of(Instant first, Instant last, Optional<Period> chosen) {
    return new Calendar(
        first, last, chosen.orElseGet(() -> fitting(Duration.between(first, last).toDays())));
  }

  private static Period fitting(long days) {
    if (days <= MOST_DAYS_BY_WEEK) {
      return days <= MOST_DAYS_BY_DAY ? Period.DAY : Period.WEEK;
    }
    return days <= MOST_DAYS_BY_MONTH ? Period.MONTH : Period.YEAR;
  }

  public LocalDate firstDay() {
    return Period.DAY.startOf(first);
  }

  public LocalDate lastDay() {
    return Period.DAY.startOf(last);
  }

  /** "week", for example. */
  public String unit() {
    return period.name().toLowerCase(Locale.ROOT);
  }

  /** Whether the articles begin or end inside this period. */
  public boolean isPartial(LocalDate start) {
    return start.isBefore(firstDay()) || period.next(start).isAfter(lastDay().plusDays(1));
  }
}
