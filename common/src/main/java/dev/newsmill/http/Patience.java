package dev.newsmill.http;

import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * How long to bear with a server.
 *
 * @param retries how many attempts in a row may fail
 * @param firstDelay the wait before the first retry, which then doubles
 * @param timeout the longest silence on a connection
 */
public record Patience(int retries, Duration firstDelay, Duration timeout) implements Serializable {
  private static final int MOST_DOUBLINGS = 6;
  private static final Duration LONGEST_ASKED = Duration.ofMinutes(10);

  /** Reads {@code retries}, {@code retry-delay} and {@code timeout}. */
  public static Patience read(Settings settings) {
    return new Patience(
        settings.number("retries", 0, 1000),
        settings.duration("retry-delay"),
        settings.duration("timeout"));
  }

  /** The wait after some failures: at least what Retry-After asks, and out of step with others. */
  public Duration delay(int failures, @Nullable String retryAfter) {
    long doubled = firstDelay.toMillis() << Math.min(failures - 1, MOST_DOUBLINGS);
    long asked =
        retryAfter == null ? 0 : Math.min(asked(retryAfter).toMillis(), LONGEST_ASKED.toMillis());
    return Duration.ofMillis(
        Math.max(asked, doubled) + ThreadLocalRandom.current().nextLong(doubled / 2 + 1));
  }

  /** Whether Retry-After asks for longer than a run should wait. */
  static boolean asksTooMuch(String retryAfter) {
    return asked(retryAfter).compareTo(LONGEST_ASKED) > 0;
  }

  static Duration asked(String retryAfter) {
    return Duration.ofMillis(Math.max(0, askedMillis(retryAfter.strip())));
  }

  private static long askedMillis(String retryAfter) {
    if (retryAfter.matches("\\d{1,12}")) {
      return 1000 * Long.parseLong(retryAfter);
    }
    try {
      ZonedDateTime time = ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME);
      return Duration.between(Instant.now(), time.toInstant()).toMillis();
    } catch (DateTimeParseException e) {
      return 0;
    }
  }
}
