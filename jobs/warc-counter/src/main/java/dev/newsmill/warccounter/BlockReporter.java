package dev.newsmill.warccounter;

import dev.newsmill.collect.Spans;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.warccounter.remote.BlockPolicy;
import dev.newsmill.warccounter.remote.BlockSignals;

/** Tells the user when the server's rate-limit block (HTTP 403) begins and ends. */
final class BlockReporter implements BlockSignals {
  private final ComputeContext context;
  private final BlockPolicy policy;
  private boolean blocked;
  private boolean hasWarned;

  BlockReporter(ComputeContext context, BlockPolicy policy) {
    this.context = context;
    this.policy = policy;
  }

  @Override
  public void blocked() {
    if (!blocked) {
      blocked = true;
      context.note(
          ("The crawl's server answers 403, which means that this client is blocked for too many"
                  + " requests. All fetching has stopped. Waiting %s to try again with a single"
                  + " request, then twice as long each time, for up to %s.")
              .formatted(Spans.describe(policy.firstDelay()), Spans.describe(policy.maxWait())));
    }
  }

  @Override
  public void unblocked() {
    if (blocked) {
      blocked = false;
      context.note("The server answers again; going on.");
      if (!hasWarned) {
        hasWarned = true;
        context.warn(
            "The job had to wait after a 403 from the crawl's server. If that happens often, lower"
                + " warc-counter.max-connections.");
      }
    }
  }
}
