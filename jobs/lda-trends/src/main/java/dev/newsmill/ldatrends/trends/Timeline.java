package dev.newsmill.ldatrends.trends;

import dev.newsmill.ldatrends.model.Mix;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Topic shares over time: those of each period that has articles, by the period's first day. */
public record Timeline(Calendar calendar, NavigableMap<LocalDate, Shares> periods, int topicCount) {
  private static final int RECENT_FRACTION = 4;

  /** A chance of 1 in 100 that a steady topic seems to move. */
  private static final double MIN_Z = 2.58;

  /** Where a topic is going. */
  public enum Direction {
    RISING,
    FALLING,
    STEADY
  }

  /** A topic's share before {@link #recentFrom}, and since. */
  public record Trend(int topic, double earlier, double recent, Direction direction) {
    public double change() {
      return recent - earlier;
    }
  }

  /** The start of the last quarter of the periods. */
  public LocalDate recentFrom() {
    List<LocalDate> starts = new ArrayList<>(periods.keySet());
    return starts.get(starts.size() - (starts.size() + RECENT_FRACTION - 1) / RECENT_FRACTION);
  }

  /** From the largest rise to the largest fall. Empty if there is only one period. */
  public List<Trend> trends() {
    if (periods.size() < 2) {
      return List.of();
    }
    Shares earlier = pooled(periods.headMap(recentFrom()));
    Shares recent = pooled(periods.tailMap(recentFrom()));
    Mix before = earlier.mean();
    Mix since = recent.mean();
    return IntStream.range(0, topicCount)
        .mapToObj(
            topic ->
                trend(
                    topic,
                    before.weight(topic),
                    earlier.articles(),
                    since.weight(topic),
                    recent.articles()))
        .sorted(Comparator.comparingDouble(trend -> -trend.change()))
        .toList();
  }

  // Each article counts once, so a thin or partial period cannot decide the matter.
  private Shares pooled(SortedMap<LocalDate, Shares> some) {
    Shares all = new Shares(topicCount);
    some.values().forEach(all::add);
    return all;
  }

  // The test for two proportions. Weights vary less than a yes or no, so it errs towards steady.
  private static Trend trend(int topic, double earlier, long before, double recent, long since) {
    double overall = (earlier * before + recent * since) / (before + since);
    double error = Math.sqrt(overall * (1 - overall) * (1.0 / before + 1.0 / since));
    if (Math.abs(recent - earlier) <= MIN_Z * error) {
      return new Trend(topic, earlier, recent, Direction.STEADY);
    }
    return new Trend(
        topic, earlier, recent, recent > earlier ? Direction.RISING : Direction.FALLING);
  }
}
