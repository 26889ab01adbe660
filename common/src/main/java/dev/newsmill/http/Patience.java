package dev.newsmill.http;

import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Retry policy: attempts, exponential backoff, Retry-After and the timeout.
 *
 * @param retries how many attempts in a row may fail
 * @param firstDelay the wait before the first retry, which then doubles
 * @param timeout the longest silence on a connection
 */
public record Patience(int retries, Duration firstDelay, Duration timeout) implements Serializable {
  private static final int MAX_DOUBLINGS = 6;
  private static final Duration MAX_RETRY_AFTER = Duration.ofMinutes(10);

  /** Reads {@code retries}, {@code retry-delay} and {@code timeout}. */
  public static Patience read(Settings settings) {
    return new Patience(
        settings.number("retries", 0, 1000),
        settings.duration("retry-delay"),
        settings.duration("timeout"));
  }

  /** The backoff after some failures, with jitter, and at least what Retry-After asks. */
  public Duration delay(int failures, @Nullable String retryAfter) {
    long backoff = firstDelay.toMillis() << Math.min(failures - 1, MAX_DOUBLINGS);
    long requested =
        retryAfter == null
            ? 0
            : Math.min(parseRetryAfter(retryAfter).toMillis(), MAX_RETRY_AFTER.toMillis());
    return Duration.ofMillis(
        Math.max(requested, backoff) + ThreadLocalRandom.current().nextLong(backoff / 2 + 1));
  }

  /** Whether Retry-After asks for longer than a run should wait. */
  static boolean exceedsMaxRetryAfter(String retryAfter) {
    return parseRetryAfter(retryAfter).compareTo(MAX_RETRY_AFTER) > 0;
  }

  static Duration parseRetryAfter(String retryAfter) {
    return Duration.ofMillis(Math.max(0, retryAfterMillis(retryAfter.strip())));
  }

  private static long retryAfterMillis(String retryAfter) {
    if (retryAfter.matches("\\d+")) {
      return 1000 * Math.min(NumberUtils.toLong(retryAfter, Long.MAX_VALUE), Integer.MAX_VALUE);
    }
    // The day of the week adds nothing, and servers get it wrong.
    String date = StringUtils.normalizeSpace(retryAfter.replaceFirst("^[A-Za-z]+,?", ""));
    for (DateTimeFormatter form : httpDates()) {
      try {
        return Duration.between(Instant.now(), ZonedDateTime.parse(date, form)).toMillis();
      } catch (DateTimeParseException e) {
        // It may have another form.
      }
    }
    return 0;
  }

  /** The three forms of RFC 9110, 5.6.7, where two digits mean a year at most 50 ahead. */
  private static List<DateTimeFormatter> httpDates() {
    return List.of(
        DateTimeFormatter.RFC_1123_DATE_TIME,
        new DateTimeFormatterBuilder()
            .appendPattern("d-MMM-")
            .appendValueReduced(ChronoField.YEAR, 2, 4, Year.now(ZoneOffset.UTC).getValue() - 49)
            .appendPattern(" HH:mm:ss z")
            .toFormatter(Locale.US),
        DateTimeFormatter.ofPattern("MMM d HH:mm:ss uuuu", Locale.US).withZone(ZoneOffset.UTC));
  }
}
