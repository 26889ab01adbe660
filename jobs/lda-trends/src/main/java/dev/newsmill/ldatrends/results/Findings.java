package dev.newsmill.ldatrends.results;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.BurstArticles;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    List<Burst> bursts,
    @Internal Answers answers) {

  /** With each burst as an event of its own, and no headlines. */
  public Findings(
      long articles,
      String method,
      List<Topic> topics,
      Optional<Timeline> timeline,
      List<Burst> bursts) {
    this(
        articles,
        method,
        topics,
        timeline,
        bursts,
        Answers.of(
            bursts.stream()
                .map(it -> new Event(List.of(new Event.Member(it, new BurstArticles()))))
                .toList()));
  }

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
}
