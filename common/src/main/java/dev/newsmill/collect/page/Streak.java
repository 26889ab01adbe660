package dev.newsmill.collect.page;

import dev.newsmill.Internal;
import java.io.Serializable;

/**
 * Circuit breaker: counts a host's consecutive failures, and stops requests to it after too many.
 *
 * @param refusals the pages in a row that it blocked or rate-limited
 * @param blocks how many of those were blocked; the rest were rate-limited
 * @param failures the pages in a row that failed for any transient cause
 */
public record Streak(int refusals, int blocks, int failures) implements Serializable {
  public static final Streak NONE = new Streak(0, 0, 0);

  private static final int MAX_REFUSALS = 3;
  private static final int MAX_FAILURES = 50;

  public boolean isRefused() {
    return refusals >= MAX_REFUSALS;
  }

  /** Whether the breaker is open: the host gets no more requests in this run. */
  public boolean isHopeless() {
    return isRefused() || failures >= MAX_FAILURES;
  }

  @Internal
  public Streak after(Outcome outcome) {
    if (isHopeless()) {
      return this;
    }
    if (outcome instanceof Outcome.Failed failed && failed.reason().mayPass()) {
      return switch (failed.reason()) {
        case BLOCKED -> new Streak(refusals + 1, blocks + 1, failures + 1);
        case RATE_LIMITED -> new Streak(refusals + 1, blocks, failures + 1);
        default -> new Streak(0, 0, failures + 1);
      };
    }
    return NONE;
  }
}
