package dev.newsmill.corpus.dates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateParserTest {
  private static final DateParser BY_SHAPE = new DateParser("");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-14 20:30:00",
        "2021-03-15T02:00:00+05:30",
        "2021-03-14T15:30:00-0500",
        "2021-03-14 20:30:00 UTC",
        "Sun, 14 Mar 2021 20:30:00 GMT",
        "Sun, 14 Mar 21 20:30:00 GMT",
        "3/14/21 4:30 p.m. ET",
        "Sun Mar 14 21:30:00 +0100 2021",
        "Sun Mar 14 16:30:00 EDT 2021",
        "March 14, 2021 8:30 PM",
        "14-Mar-21 20:30",
        "3/14/21 8:30 PM",
        "So., 14.03.2021, 20:30",
        "4:30 PM ET Sun, 14 March 2021",
        "4:30 PM March 14, 2021 EDT",
        "20:30, 14 марта 2021",
        "20:30 - 14.03.2021",
        "20:30 MAR 14 2021",
        "14 mars 2021 à 20h30",
        "dimanche 14 mars 2021, 20 h 30",
        "14.03.2021 21.30 Uhr MEZ",
        "14.3.2021 klo 20.30",
        "14 de marzo de 2021 a las 8:30 p. m.",
        "March 14, 2021, Wednesday, published at 8:30 pm",
        "2021年3月14日 20時30分",
        "2021 年 3 月 14 日 下午8:30",
        "２０２１年３月１４日 午後8時30分",
        "2021.03.14. 오후 8:30",
        "2021년 3월 14일 20시 30분",
        "١٤ مارس ٢٠٢١ ٨:٣٠ م",
        "14 tháng 3, 2021 20:30",
        "Senin, 15 Maret 2021 03.30 WIB",
        "15/03/2021 03:30 (GMT+7)",
        "2021-03-14 下午8:30",
        "2021年3月14日 夜8時半",
        "14. März 2021 8:30 abends",
        "14 maart 2021 om 20u30",
        "14 марта 2021 в 23:30 мск",
        "Published 8:30 PM March 14, 2021 Updated 9:00 AM March 15, 2021",
        "20210314T203000Z",
        "20210314203000",
        "202103142030",
        "1615753800",
        "1615753800.0",
        "1.6157538E9",
        "1615753800000",
        "1615753800000000",
        "1615753800000000000",
        "44269.8541666667",
        "2459288.3541666665"
      })
  void readsTheInstant(String value) {
    assertThat(BY_SHAPE.read(value).certain()).isEqualTo("2021-03-14T20:30:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "541814400, 1987-03-04",
    "-946771200000, 1940-01-01",
    "19870304, 1987-03-04",
    "19/10/87, 1987-10-19",
    "44269, 2021-03-14"
  })
  void readsADay(String value, String day) {
    assertThat(BY_SHAPE.read(value).certain()).isEqualTo(day + "T00:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021",
        "0",
        "202103",
        "31/02/2021",
        "2021-02-30T00:00:00Z",
        "21-03-14",
        "1e99",
        "soon"
      })
  void findsNoDayIn(String value) {
    assertThat(BY_SHAPE.read(value)).isEqualTo(Reading.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "dmy, 3/4/2021 16:05", "MDY, 4/3/21 4:05 pm", "DD/MM/YYYY, 03/04/2021 16:05",
        "dd-mm-yy hh:mm, 03-04-21 16:05",
    "yy.MM.dd, 2021-04-03T16:05:00Z", "yy.MM.dd HH'h'mm, 21.04.03 16h05",
        "%d%m%Y %H%M, 03042021 1605", "%m/%d/%y at %I:%M%p %z, 4/3/21 at 6:05pm +0200"
  })
  void followsAFormat(String format, String value) {
    assertThat(new DateParser(format).read(value).certain()).isEqualTo("2021-04-03T16:05:00Z");
  }

  @Test
  void neverSwapsDayAndMonthAgainstTheFormat() {
    assertThat(new DateParser("dd/MM/yyyy").read("03/14/2021")).isEqualTo(Reading.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yy.MM.dd", "%y.%m.%d"})
  void aFormatWithTheYearFirstImpliesNoOrder(String format) {
    DateParser parser = new DateParser(format);
    assertThat(parser.read("03/04/2021"))
        .isEqualTo(
            new Reading(
                Instant.parse("2021-04-03T00:00:00Z"), Instant.parse("2021-03-04T00:00:00Z")));
    assertThat(parser.read("14.03.2021").certain()).isEqualTo("2021-03-14T00:00:00Z");
    assertThat(parser.read("21.04.03 16:05").certain()).isEqualTo("2021-04-03T16:05:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"14 Mar 21 GMT", "14 Mar 21, Sun", "14-Mar-21"})
  void aShortYearNeedsNoTimeAfterIt(String value) {
    assertThat(new DateParser("").read(value).certain()).isEqualTo("2021-03-14T00:00:00Z");
  }

  @Test
  void readsBackWhatJavaWrites() {
    Random random = new Random(1);
    List<String> patterns =
        List.of(
            "yyyy-MM-dd'T'HH:mm:ssXXX",
            "yyyy/MM/dd HH:mm:ss Z",
            "EEE, d MMM yyyy HH:mm:ss Z",
            "MMMM d, yyyy h:mm:ss a xxx",
            "d.M.yyyy H:mm:ss xxx",
            "dd/MM/yy HH:mm:ssxx");
    for (int i = 0; i < 2000; i++) {
      Instant time = Instant.ofEpochSecond(random.nextInt(2_000_000_000));
      String text =
          DateTimeFormatter.ofPattern(patterns.get(i % patterns.size()), Locale.ENGLISH)
              .format(time.atOffset(ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(48) - 24))));
      assertThat(BY_SHAPE.read(text).dayFirst()).as(text).isEqualTo(time);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "14 March 2021, 2030 hrs|true",
        "14.03.2021 45:10|true",
        "2021年3月14日 晚上12:00|false",
        "14.03.2021 gegen 8|true",
        "2021-03-14 at half past 8|true",
        "14 March 2021|false",
        "14.03.2021 00:00|false",
        "Sunday 14/03/2021 12:00 AM|false",
        "2021-03-14T00:00:00+0000|false",
        "20210314T000000Z|false"
      })
  void knowsWhenMidnightIsOnlyATimeThatItCouldNotRead(String value, boolean lost) {
    Reading reading = BY_SHAPE.read(value);
    assertThat(reading.certain()).isEqualTo("2021-03-14T00:00:00Z");
    assertThat(BY_SHAPE.losesTime(value, reading)).isEqualTo(lost);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Evening briefing for March 14, 2021",
        "news_2021-03-14",
        "2021-03-14.txt",
        "https://x.example/2021/03/14/",
        "1615753800",
        "v 1.2.3"
      })
  void aTextWithADateInItIsNoDate(String value) {
    assertThat(DateParser.isOnlyADate(value)).isFalse();
  }
}
