package dev.newsmill.warccounter.page;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a record's capture time (WARC-Date), in the formats that crawlers really write. */
public final class CaptureTime {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4})(?:-?(\\d\\d)(?:-?(\\d{1,2}|\\d{3}(?=T))"
              + "(?:[T ]?(\\d\\d):?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d+))?)?"
              + " ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?)?)?");

  private CaptureTime() {}

  /** To the microsecond, which is what Parquet keeps; null if the text is no date. */
  public static @Nullable Instant parse(String text) {
    try {
      return isUsual(text) ? parseUsual(text) : parseAny(text);
    } catch (DateTimeException | NumberFormatException e) {
      return null;
    }
  }

  private static boolean isUsual(String text) {
    return text.length() == 20
        && text.charAt(7) == '-'
        && text.charAt(10) == 'T'
        && text.charAt(16) == ':'
        && text.charAt(19) == 'Z';
  }

  // 2020-08-03T10:00:01Z, without the cost of the pattern.
  private static Instant parseUsual(String text) {
    return day(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
        .atTime(digits(text, 11, 13), digits(text, 14, 16), Math.min(59, digits(text, 17, 19)))
        .toInstant(ZoneOffset.UTC);
  }

  private static int digits(String text, int from, int to) {
    return Integer.parseUnsignedInt(text, from, to, 10);
  }

  private static @Nullable Instant parseAny(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String fraction = parts.group(7) == null ? "" : parts.group(7);
    int nanos = 1000 * Integer.parseInt((fraction + "000000").substring(0, 6));
    return day(number(parts, 1, 0), number(parts, 2, 1), number(parts, 3, 1))
        .atTime(number(parts, 4, 0), number(parts, 5, 0), Math.min(59, number(parts, 6, 0)), nanos)
        .toInstant(parts.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(8)));
  }

  // ClueWeb09 wrote the day of the year in place of the day of the month.
  private static LocalDate day(int year, int month, int day) {
    LocalDate ofYear = LocalDate.ofYearDay(year, day);
    return ofYear.getMonthValue() == month ? ofYear : LocalDate.of(year, month, day);
  }

  private static int number(Matcher parts, int group, int otherwise) {
    return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
  }
}
