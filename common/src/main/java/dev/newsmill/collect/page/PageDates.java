package dev.newsmill.collect.page;

import dev.newsmill.extract.Dates;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Date parsing for American sites, where the month comes first. */
public final class PageDates {
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(?<![\\d./:-])(\\d\\d?)([./])(\\d\\d?)\\2(\\d{4}|\\d\\d)(?!\\d)");
  private static final int MAX_LENGTH = 200;

  private PageDates() {}

  /** Reads 12.11.15 as 11 December 2015, and other forms as the general extractor does. */
  public static Optional<Instant> parse(String text) {
    Matcher date = MONTH_FIRST.matcher(StringUtils.left(text, MAX_LENGTH));
    if (!date.find()) {
      return Dates.parse(text);
    }
    int year = Dates.fullYear(date.group(4));
    try {
      return Optional.of(
          LocalDate.of(year, Integer.parseInt(date.group(1)), Integer.parseInt(date.group(3)))
              .atStartOfDay(ZoneOffset.UTC)
              .toInstant());
    } catch (DateTimeException e) {
      return Dates.parse(text);
    }
  }
}
