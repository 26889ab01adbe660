package dev.newsmill.feedcollector;

import dev.newsmill.collect.Collector;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.SharedIntake;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.feedcollector.sources.Outlet;
import dev.newsmill.feedcollector.web.OutletClient;
import dev.newsmill.feedcollector.web.ParserPool;
import dev.newsmill.http.Fetcher;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;

/**
 * A run of feed-collector. Each outlet has threads of its own in the driver, where a Spark task for
 * each would make all wait for the slowest. The calling thread alone writes to the output.
 */
final class Crawl implements Collector {
  private static final long POLL_MILLIS = 20;

  /** What the feeds list is stored early, in case they have moved on by the time of a rerun. */
  private static final Duration FIRST_COMMIT = Duration.ofSeconds(1);

  private final FeedSettings settings;
  private final List<Outlet> outlets;
  private final Set<String> names;
  private final Fetcher fetcher;
  private final JobContext context;
  private final ParserPool parsers = new ParserPool();
  private final Set<OutletClient> clients = ConcurrentHashMap.newKeySet();
  private final Queue<Map.Entry<String, OutletState>> newStates = new ConcurrentLinkedQueue<>();
  private List<OutletHealth> health = List.of();

  Crawl(FeedSettings settings, List<Outlet> outlets, Fetcher fetcher, JobContext context) {
    this.settings = settings;
    this.outlets = outlets;
    names = outlets.stream().map(Outlet::name).collect(Collectors.toSet());
    this.fetcher = fetcher;
    this.context = context;
  }

  @Override
  public String title() {
    return "News from "
        + (outlets.size() == 1 ? outlets.get(0).name() : Numbers.count(outlets.size(), "outlet"));
  }

  @Override
  public String alternative() {
    return "Use --no-pages to keep only what its feeds say.";
  }

  @Override
  public void collect(Harvest harvest) throws IOException {
    context.note("Following " + Numbers.count(outlets.size(), "outlet"));
    SharedIntake intake = harvest.sharedIntake();
    Journal<OutletState> states = harvest.journal("outlets", OutletState.class);
    Map<String, List<SharedIntake.FailedPage>> failures =
        intake.failures().stream()
            .collect(Collectors.groupingBy(page -> String.valueOf(page.entry().source())));
    ExecutorService outletThreads =
        Executors.newFixedThreadPool(settings.outletsAtOnce(), Crawl::daemon);
    ExecutorService pageThreads = Executors.newCachedThreadPool(Crawl::daemon);
    try {
      List<CompletableFuture<OutletHealth>> crawls = new ArrayList<>();
      for (Outlet outlet : outlets) {
        OutletState before = states.get(outlet.name()).orElse(OutletState.NONE);
        List<SharedIntake.FailedPage> failed = failures.getOrDefault(outlet.name(), List.of());
        crawls.add(
            CompletableFuture.supplyAsync(
                () -> crawl(outlet, before, failed, intake, pageThreads), outletThreads));
      }
      commitUntilDone(crawls, intake, states);
      health = crawls.stream().map(Crawl::resultOf).toList();
    } finally {
      outletThreads.shutdownNow();
      clients.forEach(OutletClient::stop);
      pageThreads.shutdownNow();
    }
    report().warnings().forEach(context::warn);
    report().requireFewFailures();
  }

  HealthReport report() {
    return new HealthReport(health, settings, Instant.now());
  }

  private OutletHealth crawl(
      Outlet outlet,
      OutletState before,
      List<SharedIntake.FailedPage> failures,
      SharedIntake intake,
      Executor threads) {
    OutletClient client =
        new OutletClient(fetcher, parsers, settings.paywalls()::isRefusal, settings.outletTime());
    clients.add(client);
    try {
      return new OutletCrawl(
              settings,
              intake,
              client,
              threads,
              names,
              state -> newStates.add(Map.entry(outlet.name(), state)))
          .run(outlet, before, failures);
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      return OutletHealth.ofCrash(outlet.name(), e);
    }
  }

  private void commitUntilDone(
      List<CompletableFuture<OutletHealth>> crawls,
      SharedIntake intake,
      Journal<OutletState> states)
      throws IOException {
    CompletableFuture<Void> all =
        CompletableFuture.allOf(crawls.toArray(CompletableFuture<?>[]::new));
    CollectorSettings shared = settings.collector();
    Duration wait = ObjectUtils.min(FIRST_COMMIT, shared.batchTime());
    for (boolean isLast = false; !isLast; ) {
      long due = System.nanoTime() + wait.toNanos();
      wait = ObjectUtils.min(wait.multipliedBy(2), shared.batchTime());
      while (!all.isDone()
          && intake.waiting() < shared.batchSize()
          && System.nanoTime() - due < 0) {
        pause();
      }
      isLast = all.isDone();
      // Taken before the articles and stored after them, so that a state is never ahead.
      for (var state = newStates.poll(); state != null; state = newStates.poll()) {
        states.put(state.getKey(), state.getValue());
      }
      intake.commit();
      states.commit();
    }
  }

  private static OutletHealth resultOf(CompletableFuture<OutletHealth> crawl) {
    try {
      return crawl.join();
    } catch (CompletionException e) {
      // The harness explains a lack of memory.
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "newsmill-outlet");
    thread.setDaemon(true);
    return thread;
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while collecting");
    }
  }
}
