package dev.newsmill.ldatrends.trends;

import static java.time.temporal.ChronoUnit.DAYS;

import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;

/**
 * The time axis: the days of the first and the last article, and the length of the periods between
 * them.
 *
 * @param strays how many articles are dated far from the rest, as those of 1970-01-01 tend to be
 */
public record Calendar(LocalDate firstDay, LocalDate lastDay, Period period, long strays) {
  private static final int MAX_DAYS_BY_DAY = 45;
  private static final int MAX_DAYS_BY_WEEK = 2 * 366;
  private static final int MAX_DAYS_BY_MONTH = 20 * 366;
  private static final double OUTER_SHARE = 0.02;
  private static final int FAR_DAYS = 366;

  /** Without a choice, it takes the finest period that keeps a chart of most articles readable. */
  public static Calendar of(NavigableMap<LocalDate, Long> articlesByDay, Optional<Period> chosen) {
    LocalDate early = pastTheOuterArticles(articlesByDay);
    LocalDate late = pastTheOuterArticles(articlesByDay.descendingMap());
    long margin = FAR_DAYS + DAYS.between(early, late);
    NavigableMap<LocalDate, Long> near =
        articlesByDay.subMap(early.minusDays(margin), true, late.plusDays(margin), true);
    return new Calendar(
        articlesByDay.firstKey(),
        articlesByDay.lastKey(),
        chosen.orElseGet(() -> fitting(DAYS.between(near.firstKey(), near.lastKey()))),
        total(articlesByDay) - total(near));
  }

  private static LocalDate pastTheOuterArticles(NavigableMap<LocalDate, Long> articlesByDay) {
    double left = OUTER_SHARE * total(articlesByDay);
    for (Map.Entry<LocalDate, Long> day : articlesByDay.entrySet()) {
      left -= day.getValue();
      if (left < 0) {
        return day.getKey();
      }
    }
    return articlesByDay.lastKey();
  }

  private static long total(Map<LocalDate, Long> articlesByDay) {
    return articlesByDay.values().stream().mapToLong(count -> count).sum();
  }

  private static Period fitting(long days) {
    if (days <= MAX_DAYS_BY_WEEK) {
      return days <= MAX_DAYS_BY_DAY ? Period.DAY : Period.WEEK;
    }
    return days <= MAX_DAYS_BY_MONTH ? Period.MONTH : Period.YEAR;
  }

  /** "week", for example. */
  public String unit() {
    return period.name().toLowerCase(Locale.ROOT);
  }

  /** Whether the articles begin or end inside this period. */
  public boolean isPartial(LocalDate start) {
    return start.isBefore(firstDay) || period.next(start).isAfter(lastDay.plusDays(1));
  }
}
