package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-14T20:30:00Z",
        "2021-03-14T20:30:00.123Z",
        "2021-03-15T02:00:00+05:30",
        "2021-03-14T17:00:00-0330",
        "2021-03-14 21:30:00 +01",
        "2021-03-14 20:30",
        "20210314T203000Z",
        "1615753800",
        "1615753800000",
        "Sun, 14 Mar 2021 22:30:00 GMT+2",
        "Published March 14th, 2021 at 4:30 p.m. EDT",
        "March 14, 2021, 4:30 p.m. ET",
        "March 14, 2021 3:30PM CT",
        "March 14, 2021 at 2.30pm (MT)",
        "2021-03-14 13:30 PT",
        "Sun, 14 Mar 21 20:30:00 GMT",
        "14.03.2021, 21:30 CET",
        "2021年3月14日 20:30"
      })
  void readsTheInstant(String text) {
    assertThat(Dates.parse(text)).contains(Instant.parse("2021-03-14T20:30:00Z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021/03/14",
        "20210314",
        "3/14/2021",
        "14/3/2021",
        "14. März 2021",
        "14-Mar-21",
        "March 14, 2021: top 10: bridges",
        "March 14, 2021, 4 amendments",
        "14 de marzo de 2021",
        "14 марта 2021",
        "2021. március 14."
      })
  void readsADayAsItsMidnightInUtc(String text) {
    assertThat(Dates.parse(text)).contains(Instant.parse("2021-03-14T00:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "13 March 2021 4:30 p.m. ET, 2021-03-13T21:30:00Z",
    "13 March 2021 4:30 p.m. CST, 2021-03-13T22:30:00Z",
    "14 March 2021 at 4 p.m. EDT, 2021-03-14T20:00:00Z",
    "14 March 2021 12am PT, 2021-03-14T08:00:00Z",
    "14 Mar 99 11 PM, 1999-03-14T23:00:00Z"
  })
  void readsWinterTimeAndWholeHours(String text, Instant time) {
    assertThat(Dates.parse(text)).contains(time);
  }

  /** Listopad is October in Croatian and November in Polish. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "03/04/2021",
        "3.4.2021",
        "14/03/21",
        "14 listopada 2021",
        "5 May 10 comments",
        "14 Mar 20:30"
      })
  void doesNotGuess(String text) {
    assertThat(Dates.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "yesterday", "2021-02-30", "0001-01-01T00:00:00Z", "March 2021"})
  void rejectsWhatIsNoDate(String text) {
    assertThat(Dates.parse(text)).isEmpty();
  }
}
