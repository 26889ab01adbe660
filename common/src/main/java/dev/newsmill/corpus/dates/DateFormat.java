package dev.newsmill.corpus.dates;

import dev.newsmill.extract.Dates;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the user said in {@code --date-format}: an order, a pattern, or a pattern and its order. */
record DateFormat(@Nullable DayOrder order, @Nullable DateTimeFormatter pattern) {
  private static final Pattern DIRECTIVE = Pattern.compile("%-?(.)|[a-zA-Z]+");
  private static final Map<String, String> STRFTIME =
      Map.ofEntries(
          Map.entry("Y", "yyyy"),
          Map.entry("y", "yy"),
          Map.entry("m", "M"),
          Map.entry("d", "d"),
          Map.entry("b", "MMM"),
          Map.entry("B", "MMMM"),
          Map.entry("a", "EEE"),
          Map.entry("A", "EEEE"),
          Map.entry("H", "H"),
          Map.entry("I", "h"),
          Map.entry("M", "mm"),
          Map.entry("S", "ss"),
          Map.entry("p", "a"),
          Map.entry("z", "XX"),
          Map.entry("Z", "z"));
  private static final Pattern TWO_DIGIT_YEAR = Pattern.compile("(?<!y)yy(?!y)");

  private static final Pattern LOWER_CASE_MONTH = Pattern.compile("(?<![:m])m+");

  /** Throws {@link IllegalArgumentException} for a format that cannot give a day. */
  static DateFormat of(String typed) {
    if (typed.equalsIgnoreCase("dmy") || typed.equalsIgnoreCase("mdy")) {
      return new DateFormat(
          typed.equalsIgnoreCase("dmy") ? DayOrder.DAY_FIRST : DayOrder.MONTH_FIRST, null);
    }
    String pattern = typed.contains("%") ? fromStrftime(typed) : withCommonMistakesFixed(typed);
    if (!pattern.contains("d") || !pattern.contains("M") || !pattern.contains("y")) {
      throw new IllegalArgumentException(typed);
    }
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    String[] aroundYear = TWO_DIGIT_YEAR.split(pattern, 2);
    builder.appendPattern(aroundYear[0]);
    if (aroundYear.length > 1) {
      builder.appendValueReduced(ChronoField.YEAR, 2, 2, Dates.FIRST_SHORT_YEAR);
      builder.appendPattern(aroundYear[1]);
    }
    return new DateFormat(
        orderOf(pattern),
        builder
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT));
  }

  /** Empty for a value that does not follow the pattern. */
  Optional<Instant> parse(String text) {
    if (pattern == null) {
      return Optional.empty();
    }
    try {
      TemporalAccessor parsed = pattern.parse(text);
      LocalTime time = parsed.query(TemporalQueries.localTime());
      ZoneId zone = parsed.query(TemporalQueries.zone());
      return Optional.of(
          LocalDate.from(parsed)
              .atTime(time == null ? LocalTime.MIDNIGHT : time)
              .atZone(zone == null ? ZoneOffset.UTC : zone)
              .toInstant());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  // The month follows a leading year everywhere, so that tells nothing about 03/04/2021.
  private static @Nullable DayOrder orderOf(String pattern) {
    String letters = pattern.replaceAll("'[^']*'|[^yMd]", "");
    if (letters.startsWith("y")) {
      return null;
    }
    return letters.startsWith("d") ? DayOrder.DAY_FIRST : DayOrder.MONTH_FIRST;
  }

  // To Java, DD is the day of the year, YYYY the year of the week, mm the minute and hh half a day.
  private static String withCommonMistakesFixed(String typed) {
    String pattern = typed.replace('D', 'd').replace('Y', 'y').replace('u', 'y');
    if (!pattern.contains("a")) {
      pattern = pattern.replaceAll("h(?!')", "H");
    }
    return pattern.contains("M")
        ? pattern
        : LOWER_CASE_MONTH
            .matcher(pattern)
            .replaceFirst(found -> "M".repeat(found.group().length()));
  }

  private static String fromStrftime(String typed) {
    return DIRECTIVE
        .matcher(typed)
        .replaceAll(
            found -> {
              String letters =
                  found.group(1) == null ? "'" + found.group() + "'" : STRFTIME.get(found.group(1));
              if (letters == null) {
                throw new IllegalArgumentException(typed);
              }
              // Without a separator, only its width tells where a number ends.
              boolean abuts = typed.matches(".*%[dmH]%.*|.*%[Yy]%.*") && "dMH".contains(letters);
              return abuts ? letters.repeat(2) : letters;
            });
  }
}
