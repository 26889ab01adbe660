package dev.newsmill.ldatrends.terms;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The counts of {@code --terms}.
 *
 * @param total of all articles, also those with no date
 * @param calendar empty if no article has a date
 * @param periods those that have articles, by their first day
 */
@Internal
public record TermFindings(
    List<String> groups,
    TermTally total,
    Optional<Calendar> calendar,
    NavigableMap<LocalDate, TermTally> periods,
    PeriodHeadlines headlines) {

  public TermFindings withHeadlines(PeriodHeadlines found) {
    return new TermFindings(groups, total, calendar, periods, found);
  }

  /** A group as topic 0 of a timeline, whose topic 1 is all other articles. */
  public Optional<Timeline> timeline(int group) {
    NavigableMap<LocalDate, Shares> shares = new TreeMap<>();
    periods.forEach(
        (start, tally) ->
            shares.put(
                start,
                Shares.ofWholeArticles(
                    tally.related(group), tally.articles() - tally.related(group))));
    return calendar.map(dates -> new Timeline(dates, shares, 2));
  }

  /** The first of the periods with the most related articles. Empty if none has any. */
  public Optional<LocalDate> peak(int group) {
    return periods.entrySet().stream()
        .filter(it -> it.getValue().related(group) > 0)
        .max(Comparator.comparingLong(it -> it.getValue().related(group)))
        .map(Map.Entry::getKey);
  }
}
