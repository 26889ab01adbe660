package dev.newsmill.collect.page;

import java.io.Serializable;

/**
 * How a host has answered of late.
 *
 * @param refusals the pages in a row for which it turned newsmill away
 * @param blocks how many of those were blocked; the rest were rate-limited
 * @param failures the pages in a row that failed for any cause that may pass
 */
public record Streak(int refusals, int blocks, int failures) implements Serializable {
  public static final Streak NONE = new Streak(0, 0, 0);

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
      return switch (failed.reason()) {
        case BLOCKED -> new Streak(refusals + 1, blocks + 1, failures + 1);
        case RATE_LIMITED -> new Streak(refusals + 1, blocks, failures + 1);
        default -> new Streak(0, 0, failures + 1);
      };
    }
    return NONE;
  }
}
