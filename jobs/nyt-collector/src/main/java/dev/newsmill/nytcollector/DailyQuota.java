package dev.newsmill.nytcollector;

import dev.newsmill.collect.Spans;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.commons.lang3.ObjectUtils;

/** Counts the calls to one API, across the runs on an output. */
final class DailyQuota {
  private final Journal<Use> journal;
  private final String api;
  private final TimesSettings settings;

  /** The calls on the UTC day of the last one. This is a stored format. */
  record Use(Instant last, int calls) {}

  /** No more calls today. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted(String message) {
      super(message);
    }
  }

  DailyQuota(Journal<Use> journal, String api, TimesSettings settings) {
    this.journal = journal;
    this.api = api;
    this.settings = settings;
  }

  /** Books a call before it is made, so that a kill cannot hide one. */
  void recordCall() {
    if (left() == 0) {
      throw new Exhausted(
          "Stopped at the daily limit of %s (calls-per-day), which starts afresh at midnight UTC."
              .formatted(Numbers.count(settings.callsPerDay(), "call")));
    }
    journal.put(api, new Use(Instant.now(), usedToday() + 1));
    try {
      journal.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * How long to wait because of an earlier run. Its last call may have come a delay after it was
   * booked.
   */
  Duration firstWait() {
    Duration maxWait = settings.apiDelay().multipliedBy(2);
    Duration since =
        journal.get(api).map(use -> Duration.between(use.last(), Instant.now())).orElse(maxWait);
    return ObjectUtils.min(settings.apiDelay(), maxWait.minus(since));
  }

  int left() {
    return Math.max(0, settings.callsPerDay() - usedToday());
  }

  /** As in "50 calls, about 10 min". */
  String forecast(long calls) {
    String time =
        "%s, about %s"
            .formatted(
                Numbers.count(calls, "call"),
                Spans.describe(settings.apiDelay().multipliedBy(calls)));
    long moreDays = calls <= left() ? 0 : (calls - left() - 1) / settings.callsPerDay() + 1;
    return moreDays == 0
        ? time
        : "%s in all; with %s left today, that needs a run on each of %s"
            .formatted(time, left(), Numbers.count(moreDays, "more day"));
  }

  private int usedToday() {
    return journal
        .get(api)
        .filter(
            use ->
                use.last()
                    .truncatedTo(ChronoUnit.DAYS)
                    .equals(Instant.now().truncatedTo(ChronoUnit.DAYS)))
        .map(Use::calls)
        .orElse(0);
  }
}
