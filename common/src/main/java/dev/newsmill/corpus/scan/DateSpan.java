package dev.newsmill.corpus.scan;

import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/** The first and last of some dates, and how many of them lie outside the selection. */
final class DateSpan implements Serializable {
  private static final long serialVersionUID = 1L;

  private Instant first = Instant.MAX;
  private Instant last = Instant.MIN;
  private long outside;

  void add(Instant time, DateRange selection) {
    widen(time, time);
    outside += selection.contains(time) ? 0 : 1;
  }

  void addOutside(Instant time, long rows) {
    widen(time, time);
    outside += rows;
  }

  void add(DateSpan other) {
    widen(other.first, other.last);
    outside += other.outside;
  }

  long outside() {
    return outside;
  }

  /** As in "from 2021-03-01 to 2021-03-14"; empty if there are no dates. */
  Optional<String> describe() {
    return first.isAfter(last)
        ? Optional.empty()
        : Optional.of(
            "from %s to %s"
                .formatted(
                    LocalDate.ofInstant(first, ZoneOffset.UTC),
                    LocalDate.ofInstant(last, ZoneOffset.UTC)));
  }

  private void widen(Instant from, Instant to) {
    first = from.isBefore(first) ? from : first;
    last = to.isAfter(last) ? to : last;
  }
}
