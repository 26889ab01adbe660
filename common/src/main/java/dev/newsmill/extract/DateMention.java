package dev.newsmill.extract;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * A date in a text.
 *
 * @param day as it is written, which in UTC may be another
 * @param time the day's midnight in UTC if no time is given
 * @param before the text since the last date
 * @param after the text up to the next date
 * @param isLast whether no other date follows
 */
record DateMention(LocalDate day, Instant time, String before, String after, boolean isLast) {
  static DateMention of(Instant time) {
    return of(LocalDate.ofInstant(time, ZoneOffset.UTC), time);
  }

  static DateMention of(LocalDate day, Instant time) {
    return new DateMention(day, time, "", "", true);
  }

  boolean hasTime() {
    return !time.equals(day.atStartOfDay().toInstant(ZoneOffset.UTC));
  }

  /** Whether the two may be one moment, seen from two time zones. */
  boolean agreesWith(DateMention other) {
    return Math.abs(ChronoUnit.DAYS.between(day, other.day)) <= 1;
  }
}
