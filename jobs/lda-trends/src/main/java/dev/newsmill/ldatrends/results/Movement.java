package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The trend of a topic or a group of terms, in figures and in words. */
record Movement(String name, Timeline timeline, Timeline.Trend trend) {
  /** The topics that rose or fell, from the largest rise to the largest fall. */
  static List<Movement> ofTopics(List<Topic> topics, Timeline timeline) {
    return timeline.trends().stream()
        .filter(trend -> trend.direction() != Timeline.Direction.STEADY)
        .map(trend -> new Movement(topics.get(trend.topic()).name(), timeline, trend))
        .toList();
  }

  /** Every group, also the steady ones. Empty without two periods. */
  static List<Movement> ofTerms(TermFindings terms) {
    List<Movement> movements = new ArrayList<>();
    for (int group = 0; group < terms.groups().size(); group++) {
      String name = terms.groups().get(group);
      terms
          .timeline(group)
          .ifPresent(
              timeline ->
                  timeline.trends().stream()
                      .filter(trend -> trend.topic() == 0)
                      .forEach(trend -> movements.add(new Movement(name, timeline, trend))));
    }
    return movements;
  }

  /** How all articles have changed, against which the shares are taken. */
  static String ofAllArticles(Timeline timeline) {
    Calendar calendar = timeline.calendar();
    String unit = calendar.unit();
    boolean isPartial = calendar.isPartial(timeline.periods().lastKey());
    return "All articles went from %s a %s before %s to %s since.%s"
        .formatted(
            mean(timeline.meanArticles(false)),
            unit,
            timeline.recentFrom(),
            mean(timeline.meanArticles(true)),
            isPartial
                ? " The last %s is partial, which may lower the recent counts.".formatted(unit)
                : "");
  }

  String direction() {
    return trend.direction().name().toLowerCase(Locale.ROOT);
  }

  String shares() {
    return Numbers.percent(trend.earlier()) + " → " + Numbers.percent(trend.recent());
  }

  String articles() {
    return mean(trend.earlierArticles()) + " → " + mean(trend.recentArticles());
  }

  /** Empty unless the other articles are what has moved the share. */
  Optional<String> caveat() {
    boolean rose = trend.direction() == Timeline.Direction.RISING;
    String moved = rose ? "rose" : "fell";
    String others = rose ? "there was less other news" : "there was more other news";
    return switch (timeline.cause(trend)) {
      case OWN_ARTICLES -> Optional.empty();
      case MOSTLY_OTHERS ->
          Optional.of(
              "The share %s far more than the number of articles: %s.".formatted(moved, others));
      case ONLY_OTHERS ->
          Optional.of(
              "Only the share %s, not the number of articles: %s.".formatted(moved, others));
    };
  }

  private static String mean(double articles) {
    return String.format(
        Locale.ROOT,
        articles < 0.095 && articles > 0 ? "%.2f" : articles < 100 ? "%.1f" : "%,.0f",
        articles);
  }
}
