package dev.newsmill.collect.page;

import dev.newsmill.http.Fetcher;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** The worker threads of one {@link Visit}, which fetch its pages in order. */
final class FetchWorkers {
  /** Bounds what a task sends to the driver. */
  private static final long MAX_CHARACTERS = 16 << 20;

  private final Visit visit;
  private final Fetcher fetcher;
  private final long started = System.nanoTime();
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final List<Outcome> outcomes;
  private Streak streak;
  private int nextIndex;
  private long characters;

  FetchWorkers(Visit visit, Fetcher fetcher) {
    this.visit = visit;
    this.fetcher = fetcher;
    outcomes = new ArrayList<>(Collections.nCopies(visit.stops().size(), new Outcome.Untried()));
    streak = visit.streak();
  }

  Visit.Result run() throws InterruptedException, ExecutionException {
    try {
      for (Future<?> connection : start()) {
        connection.get();
      }
    } finally {
      pool.shutdownNow();
    }
    return new Visit.Result(outcomes, fetcher.handOver(visit.stops().get(0).url()), streak);
  }

  private synchronized List<Future<?>> start() {
    int connections = Math.min(outcomes.size(), visit.scraper().http().connections());
    return IntStream.range(0, connections)
        .<Future<?>>mapToObj(i -> pool.submit(this::work))
        .toList();
  }

  private void work() {
    try {
      for (int index = next(); index >= 0; index = next()) {
        Visit.Stop stop = visit.stops().get(index);
        recordOutcome(index, visit.scraper().scrape(fetcher, stop.lead(), stop.url()));
      }
    } catch (InterruptedIOException cancelled) {
      // The page stays untried.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The index of the next page, or -1. The first is always fetched, so that each batch advances.
   */
  private synchronized int next() {
    boolean enough =
        System.nanoTime() - started > visit.time().toNanos() || characters > MAX_CHARACTERS;
    return nextIndex == outcomes.size() || (enough && nextIndex > 0) ? -1 : nextIndex++;
  }

  private synchronized void recordOutcome(int index, Outcome outcome) {
    outcomes.set(index, outcome);
    characters += outcome.toString().length();
    streak = streak.after(outcome);
    if (streak.isHopeless()) {
      pool.shutdownNow(); // Cancels the workers that wait on the rate limit.
    }
  }
}
