package dev.newsmill.collect;

import java.time.Duration;

/** Lengths of time as people say them. */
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
