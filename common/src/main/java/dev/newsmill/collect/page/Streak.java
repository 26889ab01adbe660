package dev.newsmill.collect.page;

import dev.newsmill.http.Reason;
import java.io.Serializable;

/**
 * How a host has answered of late.
 *
 * @param refusals the pages in a row for which it turned newsmill away
 * @param failures the pages in a row that failed for any cause that may pass
 */
public record Streak(int refusals, int failures) implements Serializable {
  public static final Streak NONE = new Streak(0, 0);

  private static final int MOST_REFUSALS = 3;
  private static final int MOST_FAILURES = 50;

  public boolean isRefused() {
    return refusals >= MOST_REFUSALS;
  }

  /** Whether to leave the host alone for the rest of the run. */
  public boolean isHopeless() {
    return isRefused() || failures >= MOST_FAILURES;
  }

  Streak after(Outcome outcome) {
    if (isHopeless()) {
      return this;
    }
    if (outcome instanceof Outcome.Failed failed && failed.reason().mayPass()) {
      boolean refused = failed.reason() == Reason.BLOCKED || failed.reason() == Reason.RATE_LIMITED;
      return new Streak(refusals + (refused ? 1 : 0), failures + 1);
    }
    return NONE;
  }
}
