package dev.newsmill.warccounter;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.newsmill.collect.Spans;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.Ticker;
import dev.newsmill.warccounter.remote.FetchWorker;
import dev.newsmill.warccounter.remote.FetchWorkerStatus;
import dev.newsmill.warccounter.remote.FetchWorkerStatus.State;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;

/** Shows the progress of workers, whose tasks may run for days, and tells of their blocks. */
final class FetchProgress {
  private final ComputeContext context;
  private final BlockReporter blockReporter;
  private final String label;
  private final int items;
  private final long started = System.nanoTime();
  private long blocksSeen;

  FetchProgress(ComputeContext context, BlockReporter blockReporter, String label, int items) {
    this.context = context;
    this.blockReporter = blockReporter;
    this.label = label;
    this.items = items;
  }

  <T> T await(Future<T> job, Path statuses) throws IOException {
    context.note(label);
    try (Ticker ticker = context.ticker()) {
      while (true) {
        try {
          T result = job.get(FetchWorker.POLL_INTERVAL.toMillis(), MILLISECONDS);
          tellOfBlocks(list(statuses));
          return result;
        } catch (TimeoutException e) {
          Collection<FetchWorkerStatus> workers = list(statuses);
          ticker.show(
              label + ": " + (tellOfBlocks(workers) ? "blocked, waiting" : progress(workers)));
        }
      }
    } catch (ExecutionException e) {
      return ExceptionUtils.rethrow(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while fetching");
    } finally {
      job.cancel(true);
    }
  }

  private Collection<FetchWorkerStatus> list(Path statuses) throws IOException {
    return FetchWorkerStatus.list(context.storage().of(statuses), statuses);
  }

  /** Gives whether a worker is blocked now. */
  private boolean tellOfBlocks(Collection<FetchWorkerStatus> workers) {
    long blocks = workers.stream().mapToLong(FetchWorkerStatus::blocks).sum();
    if (blocks > blocksSeen) {
      blocksSeen = blocks;
      blockReporter.blocked();
    }
    if (workers.stream().allMatch(worker -> worker.state() == State.RUNNING)) {
      blockReporter.unblocked();
    }
    return workers.stream().anyMatch(worker -> worker.state() == State.BLOCKED);
  }

  private String progress(Collection<FetchWorkerStatus> workers) {
    long done = workers.stream().mapToLong(FetchWorkerStatus::done).sum();
    String share = 100 * done / items + "%";
    if (done == 0 || done == items) {
      return share;
    }
    Duration left =
        Duration.ofNanos((System.nanoTime() - started) / done).multipliedBy(items - done);
    return share + ", " + Spans.describe(left) + " left";
  }
}
