package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The trend of a topic or a group of terms, in figures and in words. */
record Movement(String name, Timeline timeline, Timeline.Trend trend) {
  static final String WITH_TOPICS = "All articles with a topic";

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
  static String ofAllArticles(String all, Timeline timeline) {
    String unit = timeline.calendar().unit();
    double earlier = timeline.meanArticles(false);
    double recent = timeline.meanArticles(true);
    String words =
        "%s went from %s a %s before %s to %s since."
            .formatted(all, mean(earlier), unit, timeline.recentFrom(), mean(recent));
    if (timeline.filledShare(false) < 1 || timeline.filledShare(true) < 1) {
      words +=
          " The means leave out %ss with no articles; with those, it is from %s to %s."
              .formatted(
                  unit,
                  mean(earlier * timeline.filledShare(false)),
                  mean(recent * timeline.filledShare(true)));
    }
    if (timeline.calendar().isPartial(timeline.periods().lastKey())) {
      words += " The last %s is partial, which may lower the recent counts.".formatted(unit);
    }
    return words;
  }

  String direction() {
    return trend.direction() == Timeline.Direction.STEADY
        ? "no clear change"
        : trend.direction().name().toLowerCase(Locale.ROOT);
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
    String unit = timeline.calendar().unit();
    Timeline.Cause shown = timeline.cause(trend, false);
    Timeline.Cause inWhole = timeline.cause(trend, true);
    boolean onlyInWhole = inWhole.compareTo(shown) > 0;
    if (shown == Timeline.Cause.OWN_ARTICLES && inWhole == Timeline.Cause.OWN_ARTICLES) {
      return Optional.empty();
    }
    String what =
        (onlyInWhole ? inWhole : shown) == Timeline.Cause.ONLY_OTHERS
            ? "only the share %s, not the number of articles"
            : "the share %s far more than the number of articles";
    return Optional.of(
        StringUtils.capitalize(
            (onlyInWhole ? "in whole " + unit + "s, " : "")
                + what.formatted(moved)
                + (inWhole == Timeline.Cause.OWN_ARTICLES
                    ? ", but a partial " + unit + " may be why."
                    : ": " + others + ".")));
  }

  static String mean(double articles) {
    return String.format(
        Locale.ROOT,
        articles < 0.095 && articles > 0 ? "%.2f" : articles < 100 ? "%.1f" : "%,.0f",
        articles);
  }
}
