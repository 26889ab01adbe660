package dev.newsmill.collect.page;

import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Handover;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;

/**
 * Fetch task: one host's share of a batch. Only one task has a host at a time, which makes its rate
 * limit hold across executors.
 *
 * @param time after this long no further page is begun
 */
public record Visit(
    Scraper scraper, Handover handover, Streak streak, List<Stop> stops, Duration time)
    implements Serializable {

  /** A page, at the URL to which {@code redirects} redirects between hosts have led. */
  public record Stop(Lead lead, URI url, int redirects) implements Serializable {}

  /** An outcome for each stop, and the host's state afterwards. */
  public record Result(List<Outcome> outcomes, Handover handover, Streak streak)
      implements Serializable {}

  /**
   * Fetches the pages; {@code again} says that an earlier attempt may have just asked for a page.
   */
  public Result make(boolean again) throws InterruptedException, ExecutionException {
    URI first = stops.get(0).url();
    try (Fetcher fetcher = new Fetcher(scraper.http(), handover)) {
      if (again) {
        fetcher.hold(first, fetcher.delayAt(first));
      }
      return new FetchWorkers(this, fetcher).run();
    }
  }
}
