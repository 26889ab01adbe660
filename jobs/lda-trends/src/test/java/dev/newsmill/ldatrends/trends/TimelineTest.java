package dev.newsmill.ldatrends.trends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  @ParameterizedTest
  @CsvSource({
    "800, 400, 800, 3000, 7, FALLING, ONLY_OTHERS",
    "800, 400, 1000, 3000, 7, FALLING, ONLY_OTHERS",
    "800, 400, 600, 3000, 7, FALLING, MOSTLY_OTHERS",
    "800, 400, 300, 3000, 7, FALLING, OWN_ARTICLES",
    "800, 400, 200, 400, 7, FALLING, OWN_ARTICLES",
    "800, 3000, 800, 400, 7, RISING, ONLY_OTHERS",
    "0, 400, 800, 400, 7, RISING, OWN_ARTICLES",
    "800, 400, 1600, 800, 7, STEADY, OWN_ARTICLES",
    // One day of the last week has as many as whole weeks had: there is no less other news.
    "800, 3000, 800, 400, 1, RISING, OWN_ARTICLES"
  })
  void tellsAChangeOfTheCountFromOneOfTheOtherNews(
      long own,
      long others,
      long recentOwn,
      long recentOthers,
      int lastDays,
      Timeline.Direction direction,
      Timeline.Cause cause) {
    LocalDate monday = LocalDate.of(2026, 3, 2);
    NavigableMap<LocalDate, Shares> weeks = new TreeMap<>();
    IntStream.range(0, 3)
        .forEach(week -> weeks.put(monday.plusWeeks(week), Shares.ofWholeArticles(own, others)));
    weeks.put(monday.plusWeeks(3), Shares.ofWholeArticles(recentOwn, recentOthers));
    Timeline timeline =
        new Timeline(
            new Calendar(monday, monday.plusDays(20L + lastDays), Period.WEEK, 0), weeks, 2);

    Timeline.Trend trend =
        timeline.trends().stream().filter(it -> it.topic() == 0).findAny().orElseThrow();

    assertThat(List.of(trend.earlierArticles(), trend.recentArticles()))
        .containsExactly((double) own, (double) recentOwn);
    assertThat(trend.direction()).isEqualTo(direction);
    assertThat(timeline.cause(trend, true)).isEqualTo(cause);
  }
}
