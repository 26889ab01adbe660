package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.model.Mix;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Topic shares over time: those of each period that has articles, by the period's first day. */
public record Timeline(Calendar calendar, NavigableMap<LocalDate, Shares> periods, int topicCount) {
  private static final int RECENT_FRACTION = 4;

  /** A chance of 1 in 100 that a steady topic seems to move. */
  private static final double MIN_Z = 2.58;

  /** A count that changes by less than this factor has stayed about the same. */
  private static final double SAME_COUNT = 1.11;

  /** Where a topic is going. */
  public enum Direction {
    RISING,
    FALLING,
    STEADY
  }

  /** Why a share has moved, from the weakest claim to the strongest. */
  @Internal
  public enum Cause {
    OWN_ARTICLES,
    MOSTLY_OTHERS,
    ONLY_OTHERS
  }

  /**
   * A topic's share before {@link #recentFrom}, and since.
   *
   * @param earlierArticles how many it dominates, as a mean over the periods that have articles
   * @param recentArticles the same since
   */
  public record Trend(
      int topic,
      double earlier,
      double recent,
      Direction direction,
      double earlierArticles,
      double recentArticles) {
    /** With no counts. */
    public Trend(int topic, double earlier, double recent, Direction direction) {
      this(topic, earlier, recent, direction, 0, 0);
    }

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
    SortedMap<LocalDate, Shares> earlierPeriods = side(false);
    SortedMap<LocalDate, Shares> recentPeriods = side(true);
    Shares earlier = pooled(earlierPeriods);
    Shares recent = pooled(recentPeriods);
    Mix before = earlier.mean();
    Mix since = recent.mean();
    return IntStream.range(0, topicCount)
        .mapToObj(
            topic ->
                new Trend(
                    topic,
                    before.weight(topic),
                    since.weight(topic),
                    direction(
                        before.weight(topic),
                        earlier.articles(),
                        since.weight(topic),
                        recent.articles()),
                    (double) earlier.articles(topic) / earlierPeriods.size(),
                    (double) recent.articles(topic) / recentPeriods.size()))
        .sorted(Comparator.comparingDouble(trend -> -trend.change()))
        .toList();
  }

  /** All articles, as a mean by period, since {@link #recentFrom} or before. */
  @Internal
  public double meanArticles(boolean recent) {
    return mean(side(recent).values(), Shares::articles);
  }

  /**
   * Whether the topic's own articles have moved its share, or all the others. On a logarithmic
   * scale, the share's change is that of its articles less that of all articles.
   *
   * @param wholePeriods whether to leave out a partial first or last period, if there are others
   */
  @Internal
  public Cause cause(Trend trend, boolean wholePeriods) {
    boolean rose = trend.direction() == Direction.RISING;
    // A partial period is short of articles, which is no sign that there was less news.
    if (trend.direction() == Direction.STEADY || (wholePeriods && whole(rose).isEmpty())) {
      return Cause.OWN_ARTICLES;
    }
    double sign = rose ? 1 : -1;
    double share = sign * Math.log(trend.recent() / trend.earlier());
    double own = sign * logChange(shares -> shares.articles(trend.topic()), wholePeriods);
    double others = -sign * logChange(Shares::articles, wholePeriods);
    // An empty period may mean no data or no news, so the claim must hold either way.
    double gaps = sign * Math.log(filledShare(true) / filledShare(false));
    return Collections.min(
        List.of(cause(share, own, others), cause(share, own + gaps, others - gaps)));
  }

  /** The share of the periods that have articles, since {@link #recentFrom} or before. */
  @Internal
  public double filledShare(boolean recent) {
    SortedMap<LocalDate, Shares> side = side(recent);
    LocalDate end = recent ? calendar.period().next(side.lastKey()) : recentFrom();
    return (double) side.size()
        / Stream.iterate(side.firstKey(), at -> at.isBefore(end), calendar.period()::next).count();
  }

  private static Cause cause(double share, double own, double others) {
    if (others <= share / 2 || own > others / 2) {
      return Cause.OWN_ARTICLES;
    }
    return own < Math.min(Math.log(SAME_COUNT), share / 3)
        ? Cause.ONLY_OTHERS
        : Cause.MOSTLY_OTHERS;
  }

  private double logChange(ToLongFunction<Shares> count, boolean wholePeriods) {
    double earlier =
        mean(wholePeriods && !whole(false).isEmpty() ? whole(false) : side(false).values(), count);
    double recent =
        mean(wholePeriods && !whole(true).isEmpty() ? whole(true) : side(true).values(), count);
    return earlier + recent == 0 ? 0 : Math.log(recent / earlier);
  }

  private static double mean(Collection<Shares> some, ToLongFunction<Shares> count) {
    return some.stream().mapToLong(count).average().orElseThrow();
  }

  private SortedMap<LocalDate, Shares> side(boolean recent) {
    return recent ? periods.tailMap(recentFrom()) : periods.headMap(recentFrom());
  }

  private List<Shares> whole(boolean recent) {
    return side(recent).entrySet().stream()
        .filter(it -> !calendar.isPartial(it.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  // Each article counts once, so a thin or partial period cannot decide the matter.
  private Shares pooled(SortedMap<LocalDate, Shares> some) {
    Shares all = new Shares(topicCount);
    some.values().forEach(all::add);
    return all;
  }

  // The test for two proportions. Weights vary less than a yes or no, so it errs towards steady.
  private static Direction direction(double earlier, long before, double recent, long since) {
    double overall = (earlier * before + recent * since) / (before + since);
    double error = Math.sqrt(overall * (1 - overall) * (1.0 / before + 1.0 / since));
    if (Math.abs(recent - earlier) <= MIN_Z * error) {
      return Direction.STEADY;
    }
    return recent > earlier ? Direction.RISING : Direction.FALLING;
  }
}
