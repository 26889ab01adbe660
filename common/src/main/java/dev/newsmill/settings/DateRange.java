package dev.newsmill.settings;

import java.io.Serializable;
import java.time.Instant;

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
}
