package dev.newsmill.settings;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** The times from {@code from} up to, but not including, {@code until}. */
public record DateRange(Instant from, Instant until) implements Serializable {
  public static final DateRange ALL = new DateRange(Instant.MIN, Instant.MAX);

  public static DateRange read(Settings settings) {
    Instant from = settings.instant("from").orElse(ALL.from);
    Instant until = settings.instant("until").orElse(ALL.until);
    settings.require(
        from.isBefore(until), "until", "It is not included, so it must be later than --from.");
    return new DateRange(from, until);
  }

  public boolean contains(Instant time) {
    return !time.isBefore(from) && time.isBefore(until);
  }

  /** In words, with the last day that is included. */
  @Internal
  public String describe() {
    String start = from.equals(ALL.from) ? "" : "from " + dayOrTime(from, from) + " ";
    String end =
        until.equals(ALL.until)
            ? "on"
            : "up to and including " + dayOrTime(until, until.minusMillis(1));
    return start + end + " (UTC)";
  }

  private static String dayOrTime(Instant bound, Instant included) {
    boolean isMidnight = bound.equals(bound.truncatedTo(ChronoUnit.DAYS));
    return isMidnight
        ? LocalDate.ofInstant(included, ZoneOffset.UTC).toString()
        : included.toString();
  }
}
