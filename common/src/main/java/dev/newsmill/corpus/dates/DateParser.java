package dev.newsmill.corpus.dates;

import dev.newsmill.extract.Dates;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads the values of a date column. A time with no offset is in UTC. */
public final class DateParser {
  private static final int LONGEST = 200;
  private static final Pattern ISO =
      Pattern.compile(
          "((?:1[5-9]|20)\\d\\d)-(\\d\\d)-(\\d\\d)[T ](\\d\\d):(\\d\\d):(\\d\\d)"
              + "(?:\\.(\\d{1,9}))?(Z|[+-]\\d\\d:\\d\\d)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\D*)(\\d\\d?)([-/. ]) ?(\\d\\d?)\\3 ?(\\d{4}|(?<=[/.])\\d\\d)(?!\\d)(.*)");

  /** In a date column, whatever follows 14 Mar 21, that 21 is the year. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile("(\\d\\d?[- ]\\p{L}{3,9}[- ])(\\d\\d)(?![\\d:])(.*)");

  /** As Unix, Java and Twitter print one: Sun Mar 14 20:30:00 +0000 2021. */
  private static final Pattern YEAR_AFTER_TIME =
      Pattern.compile("\\p{L}{3} (\\p{L}{3} \\d\\d?) (\\d\\d:.*) (\\d{4})");

  private final @Nullable DateFormat format;

  /** Throws {@link IllegalArgumentException} for a bad format. An empty one means none. */
  public DateParser(String format) {
    this.format = format.isEmpty() ? null : DateFormat.of(format);
  }

  public Reading read(String value) {
    if (value.length() > LONGEST) {
      return Reading.NONE;
    }
    String text = StringUtils.normalizeSpace(value);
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
    if (date.usePattern(YEAR_LAST).matches()) {
      int year = Dates.fullYear(date.group(5));
      return new Reading(
          written(year + "-" + date.group(4) + "-" + date.group(2) + date.group(6)),
          written(year + "-" + date.group(2) + "-" + date.group(4) + date.group(6)));
    }
    if (date.usePattern(SHORT_YEAR).matches()) {
      return Reading.of(written(date.group(1) + Dates.fullYear(date.group(2)) + date.group(3)));
    }
    return Reading.of(
        written(date.usePattern(YEAR_AFTER_TIME).matches() ? date.replaceFirst("$1 $3 $2") : text));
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

  private static @Nullable Instant written(String text) {
    return Dates.parse(text).orElse(null);
  }
}
