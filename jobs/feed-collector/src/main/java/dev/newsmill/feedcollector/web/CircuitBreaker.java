package dev.newsmill.feedcollector.web;

import dev.newsmill.collect.page.Outcome;
import dev.newsmill.collect.page.Streak;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.RequestControl;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stops one outlet's requests to one host, for the rest of the run, once the host is in trouble.
 */
final class CircuitBreaker implements RequestControl {
  private static final int MAX_FAILURES = 5;

  /** Attempts in a row, on any URLs. One URL gets fewer, so that it alone closes no host. */
  private static final int MAX_TIMEOUTS = 3;

  private final BooleanSupplier isOutOfTime;
  private Streak streak = Streak.NONE;
  private int timeouts;
  private volatile @Nullable Reason openedBy;

  CircuitBreaker(BooleanSupplier isOutOfTime) {
    this.isOutOfTime = isOutOfTime;
  }

  Optional<Reason> openedBy() {
    return Optional.ofNullable(openedBy);
  }

  @Override
  public boolean isCancelled() {
    return openedBy != null || isOutOfTime.getAsBoolean();
  }

  @Override
  public synchronized boolean mayRetry(Reason reason, int attempt) {
    if (reason == Reason.TIMEOUT && ++timeouts >= MAX_TIMEOUTS) {
      openedBy = reason;
    }
    return openedBy == null && (reason != Reason.TIMEOUT || attempt < MAX_TIMEOUTS - 1);
  }

  synchronized void answered() {
    streak = Streak.NONE;
    timeouts = 0;
  }

  synchronized void failed(FetchFailure failure) {
    Reason reason = failure.reason();
    if (reason == Reason.ROBOTS_UNAVAILABLE
        || (reason.isLeftOut() && failure.status() == FetchFailure.NO_STATUS)) {
      return; // The page was not asked for.
    }
    timeouts = reason == Reason.TIMEOUT ? timeouts : 0;
    streak = streak.after(new Outcome.Failed(failure));
    if (openedBy == null && (streak.isRefused() || streak.failures() >= MAX_FAILURES)) {
      openedBy = reason;
    }
  }
}
