package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The results of a run: its topics, their timeline and the bursts of terms.
 *
 * @param method how the text was read and the topics were found
 * @param timeline empty if no article has a date
 */
public record Findings(
    long articles,
    String method,
    List<Topic> topics,
    Optional<Timeline> timeline,
    List<Burst> bursts) {
  /** As in "5 topics in 723 articles, from 2025-06-01 to 2026-04-02". */
  String headline() {
    return Numbers.count(topics.size(), "topic")
        + " in "
        + Numbers.count(articles, "article")
        + timeline
            .map(Timeline::calendar)
            .map(
                dates ->
                    dates.firstDay().equals(dates.lastDay())
                        ? " of " + dates.firstDay()
                        : ", from %s to %s".formatted(dates.firstDay(), dates.lastDay()))
            .orElse("");
  }

  /** Warnings about parts of the results, each with what to do about it. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    long empty = topics.stream().filter(topic -> topic.words().isEmpty()).count();
    if (articles < topics.size()) {
      doubts.add("There are more topics than articles, so some mean nothing. Lower --topics.");
    } else if (empty > 0) {
      doubts.add(Numbers.count(empty, "topic") + " stayed empty. Lower --topics, or add articles.");
    }
    timeline
        .map(Timeline::calendar)
        .filter(dates -> dates.strays() > 0)
        .ifPresent(
            dates ->
                doubts.add(
                    "The dates run from %s to %s, with %s far from the rest. Check those, or leave them out with --from or --until."
                        .formatted(
                            dates.firstDay(),
                            dates.lastDay(),
                            Numbers.count(dates.strays(), "article"))));
    return doubts;
  }

  /** The topics that rose or fell, from the largest rise to the largest fall. */
  List<Timeline.Trend> movers() {
    return timeline.map(Timeline::trends).orElse(List.of()).stream()
        .filter(trend -> trend.direction() != Timeline.Direction.STEADY)
        .toList();
  }

  /** Each period's bursts that peak in it, the strongest first. */
  NavigableMap<LocalDate, List<Burst>> burstsByPeak() {
    return bursts.stream()
        .sorted(Comparator.comparingDouble(burst -> -burst.score()))
        .collect(Collectors.groupingBy(Burst::peak, TreeMap::new, Collectors.toList()));
  }

  /** The {@code limit} periods with the strongest bursts, in the order of time. */
  List<List<Burst>> strongestPeaks(int limit) {
    return burstsByPeak().values().stream()
        .sorted(Comparator.comparingDouble(peak -> -peak.get(0).score()))
        .limit(limit)
        .sorted(Comparator.comparing(peak -> peak.get(0).peak()))
        .toList();
  }

  static String terms(List<Burst> bursts, int limit) {
    return bursts.stream().limit(limit).map(Burst::term).collect(Collectors.joining(", "));
  }
}
