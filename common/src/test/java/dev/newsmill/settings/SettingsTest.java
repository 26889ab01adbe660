package dev.newsmill.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final String JOB = "test-analysis";
  private static final List<Flag> FLAGS =
      List.of(
          new Flag("seed", "N", ""),
          new Flag("input", "PATH", ""),
          new Flag("terms", "TERMS", ""),
          new Flag("from", "DATE", ""),
          new Flag("until", "DATE", ""),
          new Flag("period", "PERIOD", ""));

  private static Settings read(String siteFile, String configFile, String... args) {
    return new Arguments(JOB, "", FLAGS, List.of(), List.of(args))
        .settings(List.of(Layer.parse(JOB, siteFile, "newsmill.conf")), name -> configFile);
  }

  @ParameterizedTest
  @CsvSource({
    "--verbose, 2",
    "--config f, 3",
    "--set seed=4 --config f, 4",
    "--seed 5 --set seed=4 --config f, 5"
  })
  void theMoreSpecificSourceWins(String args, long seed) {
    assertThat(read("test-analysis.seed = 2", "seed = 3", args.split(" ", -1)).number("seed"))
        .isEqualTo(seed);
  }

  @Test
  void aJobsSectionBeatsTheTopOfItsOwnFile() {
    Settings settings =
        read("test-analysis.spark.driver-memory = 4g\nspark.driver-memory = 1g", "");
    assertThat(settings.text("spark.driver-memory")).contains("4g");
  }

  @Test
  void theSectionOfAJobThatIsNotOnTheClassPathIsLeftToThatJob() {
    assertThat(read("similarity { top = 3, seed = 2 }", "").number("seed")).isEqualTo(1);
    assertThatThrownBy(() -> new Settings("similarity", List.of()))
        .hasMessageContaining("dev/newsmill/similarity/defaults.conf. Put the job's jar on the");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed = 1|seed=1|[]|localhost:1
          nodes = a|seed=1|[a]|''
          nodes = a|registry=r|[]|r
          registry = r|nodes=a|[a]|''
          registry = r, nodes = a|seed=1|[a]|''
          registry = r|nodes=[]|[]|r
          """)
  void ofTwoAlternativesTheStrongerSourceDecides(
      String section, String assignment, String nodes, String registry) {
    Settings settings = read(JOB + " { " + section + " }", "", "--set", assignment);
    assertThat(settings.texts("nodes")).hasToString(nodes);
    assertThat(settings.text("registry").orElse("")).isEqualTo(registry);
  }

  @Test
  void theHelpEndsInTheBuiltInValue() {
    List<Flag> flags =
        List.of(new Flag("period", "PERIOD", "The step."), new Flag("from", "DATE", "The start."));
    assertThat(Arguments.help(new Arguments(JOB, "", flags, List.of(), List.of()).parsed()))
        .contains("The step; month by default.\n", "The start.\n");
  }

  @Test
  void setTakesItsValueAsPlainText() {
    Settings settings =
        read("", "", "--set", "output=hdfs://nn:8020/a#b ${HOME}", "--set", "terms=a=b,c");
    assertThat(settings.text("output")).contains("hdfs://nn:8020/a#b ${HOME}");
    assertThat(settings.texts("terms")).containsExactly("a=b,c");
  }

  @Test
  void optionsKeepTheirTextAndRepeat() {
    Settings settings =
        read("", "", "--terms", "@who,${x}", "--terms", "b", "--input", "a", "b", "--input", "c");
    assertThat(settings.texts("terms")).containsExactly("@who,${x}", "b");
    assertThat(settings.texts("input")).containsExactly("a", "b", "c");
  }

  @Test
  void sparkPropertiesMayBePrefixesOfEachOther() {
    Settings settings =
        read(
            "spark.conf { \"spark.speculation\" = true }",
            "",
            "--set",
            "spark.conf.spark.speculation.interval=1s");
    assertThat(settings.sparkProperties())
        .isEqualTo(Map.of("spark.speculation", "true", "spark.speculation.interval", "1s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test-analysis.perod = week|--config f|No job knows the setting test-analysis.perod (f: 1). Did you mean test-analysis.period?
          period = week|--config f|Did you mean test-analysis.period?
          test-analysys.period = week|--config f|Did you mean test-analysis.period?
          simlarity.top = 3|--config f|No job knows the setting simlarity.top (f: 1). Did you mean similarity?
          mine.period = week|--config f|No job knows the setting mine.period
          spark.sql.x = 1|--config f|write spark.conf.spark.sql.x.
          test-analysis.period = daily|--config f|Cannot use period = daily (f: 1). Use one of day, week, month, year.
          seed = [1]|--config f|The setting seed (f: 1) is a list.
          seed = {|--config f|Cannot read the settings in f: 1
          include "x.conf"|--config f|Name each file with a --config of its own
          a|--set seed|Write KEY=VALUE
          a|--set terms=[a|Close its quotes and brackets
          a|--seed 1.5|Cannot use --seed 1.5. Use a whole number.
          a|--perod week|Did you mean --period?
          a|--from 01/02/2026|Write a date as 2026-03-02
          a|--from 2026-03-02 --until 2026-03-02|it must be later than --from
          """)
  void aMistakeNamesItsCauseAndCure(String file, String args, String message) {
    assertThatThrownBy(
            () -> {
              Settings settings = read("", file, args.split(" ", -1));
              settings.number("seed");
              settings.choice("period", Period.class);
              DateRange.read(settings);
            })
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"60", "\"60\"", "0", "0s", "-1s", "99999d"})
  void aDurationIsAboveZeroAndHasItsUnit(String value) {
    assertThat(read("lock-timeout = 2m", "").duration("lock-timeout")).hasSeconds(120);
    assertThatThrownBy(() -> read("lock-timeout = " + value, "").duration("lock-timeout"))
        .hasMessageContaining("Use a time above zero, with its unit");
  }

  @Test
  void fromIsIncludedAndUntilIsNot() {
    DateRange range =
        DateRange.read(
            read("", "", "--from", "2026-03-02", "--until", "2026-03-03T01:00:00+01:00"));
    assertThat(range.contains(Instant.parse("2026-03-02T00:00:00Z"))).isTrue();
    assertThat(range.contains(Instant.parse("2026-03-01T23:59:59Z"))).isFalse();
    assertThat(range.contains(Instant.parse("2026-03-03T00:00:00Z"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "DAY,2027-01-03,2027-01-04",
    "WEEK,2026-12-28,2027-01-04",
    "MONTH,2027-01-01,2027-02-01",
    "YEAR,2027-01-01,2028-01-01"
  })
  void aPeriodIsKnownByItsFirstDay(Period period, LocalDate start, LocalDate next) {
    assertThat(period.startOf(Instant.parse("2027-01-03T23:59:59Z"))).isEqualTo(start);
    assertThat(period.next(start)).isEqualTo(next);
  }
}
