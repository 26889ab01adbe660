package dev.newsmill.corpus.dates;

import dev.newsmill.Internal;
import dev.newsmill.extract.Dates;
import dev.newsmill.extract.TimeOfDay;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Date parser for the values of a date column, in any common format. A time with no offset is UTC.
 */
public final class DateParser {
  private static final int MAX_LENGTH = 200;
  private static final Pattern ISO =
      Pattern.compile(
          "((?:1[5-9]|20)\\d\\d)-(\\d\\d)-(\\d\\d)[T ](\\d\\d):(\\d\\d):(\\d\\d)"
              + "(?:\\.(\\d{1,9}))?(Z|[+-]\\d\\d:\\d\\d)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\D*)(\\d\\d?)([-/. ]) ?(\\d\\d?)\\3 ?(\\d{4}|(?<=[/.])\\d\\d)(?!\\d)(.*)");

  /** In a date column, whatever follows 14 Mar 21, that 21 is the year. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile("(\\d\\d?[- ]\\p{L}{3,9}[- ])(\\d\\d)(?![\\d:])(.*)");

  private static final Pattern USUAL_TIME =
      Pattern.compile(
          "[^:]{5,30}\\d[ T]\\d\\d?:\\d\\d(?::\\d\\d)?(?: [AP]M)?(?: ?[+-]\\d{4}| GMT| UTC)?");
  private static final Pattern NUMBERS = Pattern.compile("\\d+");
  private static final Pattern NUMERIC_DAY = Pattern.compile("\\d[-/.年년 ] ?\\d\\d?[-/.月월 ] ?\\d");
  private static final Pattern REVISION =
      Pattern.compile(
          "(?i)(\\d{4}.*?)[ ,.|(-]+(?:last )?(?:updated|aktualisiert|mis à jour|actualizado|modifi).*");
  private static final Pattern WORDS = Pattern.compile("[\\p{L}\\p{M}]+");

  /** As in "miércoles, 14 de marzo de 2024 a las". */
  private static final int MAX_WORDS = 7;

  private final @Nullable DateFormat format;

  /** Throws {@link IllegalArgumentException} for a bad format. An empty one means none. */
  public DateParser(String format) {
    this.format = format.isEmpty() ? null : DateFormat.of(format);
  }

  public Reading read(String value) {
    if (value.length() > MAX_LENGTH) {
      return Reading.NONE;
    }
    String text = normalised(value);
    if (format == null) {
      return byShape(text);
    }
    DayOrder order = format.order();
    Optional<Instant> following = format.parse(text);
    if (order != null) {
      return Reading.of(following.orElseGet(() -> byShape(text).in(order)));
    }
    if (following.isEmpty() && YEAR_LAST.matcher(text).matches()) {
      following = withTimeAdded(format, text);
    }
    return following.map(Reading::of).orElseGet(() -> byShape(text));
  }

  /** Whether the value was read as a day, although it says more: a time that is spelt oddly. */
  @Internal
  public boolean losesTime(String value, Reading reading) {
    Instant read = reading.dayFirst() != null ? reading.dayFirst() : reading.monthFirst();
    if (read == null
        || read.getEpochSecond() % 86_400 != 0
        || value.length() <= 10
        || ISO.matcher(value).matches()) {
      return false;
    }
    String text = normalised(value);
    return !followsFormat(text)
        && !NumericDates.isNumber(text)
        && hasExtraNumbers(text)
        && withTime(text).filter(DayAndTime::isPossible).isEmpty()
        && !text.matches("\\d{8}T\\d{6}.*|.*\\d[+-]\\d\\d:\\d\\d");
  }

  /** Whether a text is a time of day and no more. */
  @Internal
  public static boolean isTimeOfDay(String value) {
    return value.length() < 40
        && TimeOfDay.candidates(normalised(value)).stream()
            .anyMatch(
                time ->
                    time.rest().length() <= 3
                        && !NUMBERS.matcher(time.rest()).find()
                        && parseText("2000-01-01 " + time.clock()) != null);
  }

  @Internal
  public boolean followsFormat(String value) {
    return format != null && value.length() <= MAX_LENGTH && format.parse(value).isPresent();
  }

  /** Whether a text is a date and little else, unlike a headline or a file name with one in it. */
  @Internal
  public static boolean isOnlyADate(String value) {
    if (value.length() > MAX_LENGTH / 2 || value.chars().filter(Character::isDigit).count() < 3) {
      return false;
    }
    String text = normalised(value);
    String day = withTime(text).map(found -> found.time().rest()).orElse(text);
    return !NumericDates.isNumber(text)
        && !day.matches(".*(?:[_:]|[A-Za-z]/|/[A-Za-z]|\\d[.-][A-Za-z]{2,}$).*")
        && !hasExtraNumbers(day)
        && isMostlyDate(day)
        && !byShape(text).equals(Reading.NONE);
  }

  /** A weekday and a month may be long words. Any other must be a short one, such as "at". */
  private static boolean isMostlyDate(String day) {
    List<String> words = WORDS.matcher(day).results().map(MatchResult::group).toList();
    int longWords = NUMERIC_DAY.matcher(day).find() ? 1 : 2;
    return words.size() <= MAX_WORDS
        && words.stream()
                .filter(word -> word.length() > 3 && !word.equalsIgnoreCase("feira"))
                .count()
            <= longWords;
  }

  /** Whether there are more numbers than a day needs. */
  private static boolean hasExtraNumbers(String text) {
    return NUMBERS.matcher(text).results().count() > (NUMERIC_DAY.matcher(text).find() ? 3 : 2);
  }

  /** With single spaces, the digits of any script as 0 to 9, and no date of an update. */
  private static String normalised(String value) {
    String text = StringUtils.normalizeSpace(value);
    return Dates.normalised(text.length() > 32 ? REVISION.matcher(text).replaceFirst("$1") : text);
  }

  /** A time of day, and the day that is left without it. */
  private record DayAndTime(TimeOfDay time, Reading day) {
    boolean isPossible() {
      return at(Instant.EPOCH) != null;
    }

    Reading reading() {
      return isPossible() ? new Reading(at(day.dayFirst()), at(day.monthFirst())) : day;
    }

    private @Nullable Instant at(@Nullable Instant midnight) {
      return midnight == null
          ? null
          : parseText(LocalDate.ofInstant(midnight, ZoneOffset.UTC) + " " + time.clock());
    }
  }

  private static Optional<DayAndTime> withTime(String text) {
    return TimeOfDay.candidates(text).stream()
        .filter(time -> !hasExtraNumbers(time.rest()))
        .map(time -> new DayAndTime(time, day(time.rest())))
        .filter(timed -> !timed.day().equals(Reading.NONE))
        .findFirst();
  }

  // Under yy.MM.dd, "21.04.03 16:05" is not in 2003.
  private static Optional<Instant> withTimeAdded(DateFormat format, String text) {
    String time = StringUtils.substringAfter(text, ' ');
    return format
        .parse(StringUtils.substringBefore(text, ' '))
        .flatMap(day -> Dates.parse(LocalDate.ofInstant(day, ZoneOffset.UTC) + " " + time));
  }

  private static Reading byShape(String text) {
    Matcher date = ISO.matcher(text);
    if (date.matches()) {
      return Reading.of(iso(date));
    }
    if (NumericDates.isNumber(text)) {
      return Reading.of(NumericDates.parse(text).orElse(null));
    }
    // The usual spelling needs no search for its time, which would take most of a row's reading.
    Reading usual = date.usePattern(USUAL_TIME).matches() ? day(text) : Reading.NONE;
    if (!usual.equals(Reading.NONE)) {
      return usual;
    }
    return withTime(text).map(DayAndTime::reading).orElseGet(() -> day(text));
  }

  private static Reading day(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      int year = Dates.fullYear(date.group(5));
      return new Reading(
          parseText(year + "-" + date.group(4) + "-" + date.group(2) + date.group(6)),
          parseText(year + "-" + date.group(2) + "-" + date.group(4) + date.group(6)));
    }
    if (date.usePattern(SHORT_YEAR).matches()) {
      return Reading.of(parseText(date.group(1) + Dates.fullYear(date.group(2)) + date.group(3)));
    }
    return Reading.of(parseText(text));
  }

  private static @Nullable Instant iso(Matcher date) {
    IntUnaryOperator part = group -> Integer.parseInt(date.group(group));
    String nanos = StringUtils.rightPad(Objects.toString(date.group(7), ""), 9, '0');
    try {
      return LocalDate.of(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
          .atTime(
              part.applyAsInt(4), part.applyAsInt(5), part.applyAsInt(6), Integer.parseInt(nanos))
          .toInstant(ZoneOffset.of(Objects.toString(date.group(8), "Z")));
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  private static @Nullable Instant parseText(String text) {
    return Dates.parse(text).orElse(null);
  }
}
