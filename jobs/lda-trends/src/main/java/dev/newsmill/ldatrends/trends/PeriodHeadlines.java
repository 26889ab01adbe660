package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** The best articles of each period, for each topic or group of terms. */
@Internal
public record PeriodHeadlines(Map<Long, List<Heading>> byKey) {
  public static final PeriodHeadlines NONE = new PeriodHeadlines(Map.of());

  /** The most that reach the driver, which is more than a report can hold. */
  public static final int MAX_HEADLINES = 80_000;

  /** {@code series} is the number of a topic or a group. */
  public static long key(LocalDate period, int series) {
    return period.toEpochDay() << Integer.SIZE | series;
  }

  /** How many series can have a headline for each of so many periods. */
  public static int maxSeries(int periods) {
    return Math.max(1, MAX_HEADLINES / Math.max(1, periods));
  }

  /** How many headlines each period of each series can have. */
  public static int depth(int periods, int series) {
    return Math.max(1, Math.min(TopHeadlines.MAX, maxSeries(periods) / series));
  }

  public List<Heading> of(LocalDate period, int series) {
    return byKey.getOrDefault(key(period, series), List.of());
  }
}
