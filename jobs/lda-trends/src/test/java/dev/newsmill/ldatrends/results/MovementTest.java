package dev.newsmill.ldatrends.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovementTest {
  @Test
  void claimsNothingThatEmptyPeriodsWouldOverturn() {
    LocalDate day = LocalDate.of(2026, 3, 1);
    NavigableMap<LocalDate, Shares> days = new TreeMap<>();
    IntStream.range(0, 3)
        .forEach(i -> days.put(day.plusDays(10L * i), Shares.ofWholeArticles(100, 300)));
    days.put(day.plusDays(30), Shares.ofWholeArticles(100, 10));
    Timeline timeline = new Timeline(new Calendar(day, days.lastKey(), Period.DAY, 0), days, 2);

    assertThat(new Movement("", timeline, timeline.trends().get(0)).caveat()).isEmpty();
    assertThat(Movement.ofAllArticles("All", timeline))
        .contains("from 400 a day", "to 110 since", "with those, it is from 40.0 to 110.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "700 | 700 | 700 | 100 | Only the share rose, not the number of articles, but a partial week may be why.",
        "700 | 7000 | 100 | 1000 | In whole weeks, only the share fell, not the number of articles: there was more other news.",
        "700 | 7000 | 700 | 7000 | Only the share fell, not the number of articles: there was more other news."
      })
  void saysWhatAPartialWeekDoesToTheCounts(
      long own, long others, long lastOwn, long lastOthers, String words) {
    LocalDate monday = LocalDate.of(2026, 3, 2);
    NavigableMap<LocalDate, Shares> weeks = new TreeMap<>();
    IntStream.range(0, 6)
        .forEach(week -> weeks.put(monday.plusWeeks(week), Shares.ofWholeArticles(700, 700)));
    weeks.put(monday.plusWeeks(6), Shares.ofWholeArticles(own, others));
    weeks.put(monday.plusWeeks(7), Shares.ofWholeArticles(lastOwn, lastOthers));
    Timeline timeline =
        new Timeline(new Calendar(monday, monday.plusWeeks(7), Period.WEEK, 0), weeks, 2);
    Timeline.Trend trend =
        timeline.trends().stream().filter(it -> it.topic() == 0).findAny().orElseThrow();

    assertThat(new Movement("", timeline, trend).caveat()).contains(words);
  }
}
