package dev.newsmill.collect;

import java.time.Duration;

/** Formats durations for people, as in "45 s" or "2 h 5 min". */
public final class Spans {
  private Spans() {}

  public static String describe(Duration time) {
    if (time.toSeconds() < 120) {
      return time.plusMillis(999).toSeconds() + " s";
    }
    long minutes = (time.toSeconds() + 30) / 60;
    return minutes < 60 ? minutes + " min" : "%s h %s min".formatted(minutes / 60, minutes % 60);
  }
}
