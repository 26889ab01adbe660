package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.remote.FetchWorkerStatus.State;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.CancellationException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * One of the tasks that fetch side by side, each over one connection. They stop together for a
 * block, and of those that were refused only the first tries again.
 */
@Internal
public final class FetchWorker implements BlockSignals {
  /** The others' statuses are listed no more often than this. */
  public static final Duration POLL_INTERVAL = Duration.ofMillis(500);

  private final FileSystem fs;
  private final Path folder;
  private final Duration maxWait;
  private FetchWorkerStatus status;
  private long nextPoll = System.nanoTime();

  /** A worker that is blocked for more than {@code maxWait} is taken to have died. */
  public FetchWorker(FileSystem fs, Path folder, int number, Duration maxWait) throws IOException {
    this.fs = fs;
    this.folder = folder;
    this.maxWait = maxWait;
    status = new FetchWorkerStatus(number, 0, State.RUNNING, 0, 0, 0);
    for (FileStatus ofDeadAttempt :
        fs.listStatus(folder, file -> file.getName().startsWith(number + "-"))) {
      fs.delete(ofDeadAttempt.getPath(), false);
    }
  }

  /** Throws a {@link CancellationException} if another worker has given up. */
  @Override
  public void awaitTurn() throws IOException {
    if (status.state() == State.RUNNING && nextPoll - System.nanoTime() > 0) {
      return;
    }
    long deadline = System.nanoTime() + maxWait.toNanos();
    while (mustWait() && deadline - System.nanoTime() > 0) {
      WebClient.pause(POLL_INTERVAL);
    }
    nextPoll = System.nanoTime() + POLL_INTERVAL.toNanos();
  }

  private boolean mustWait() throws IOException {
    Collection<FetchWorkerStatus> workers = FetchWorkerStatus.list(fs, folder);
    if (workers.stream().anyMatch(other -> other.state() == State.ABORTED)) {
      throw new CancellationException();
    }
    return workers.stream()
        .filter(other -> other.state() == State.BLOCKED)
        .anyMatch(other -> status.state() == State.RUNNING || other.worker() < status.worker());
  }

  @Override
  public void blocked() throws IOException {
    post(State.BLOCKED, status.done(), status.failures(), status.blocks() + 1);
  }

  @Override
  public void unblocked() throws IOException {
    post(State.RUNNING, status.done(), status.failures(), status.blocks());
    nextPoll = System.nanoTime();
  }

  /** Counts an item as done. */
  public void advance(int failures) throws IOException {
    post(State.RUNNING, status.done() + 1, status.failures() + failures, status.blocks());
  }

  /** Makes all workers end before their next request. */
  public void abort() throws IOException {
    post(State.ABORTED, status.done(), status.failures(), status.blocks());
  }

  public long failuresOfAllWorkers() throws IOException {
    return FetchWorkerStatus.list(fs, folder).stream().mapToLong(FetchWorkerStatus::failures).sum();
  }

  private void post(State state, int done, int failures, int blocks) throws IOException {
    FetchWorkerStatus before = status;
    status =
        new FetchWorkerStatus(before.worker(), before.serial() + 1, state, done, failures, blocks);
    fs.create(new Path(folder, status.fileName())).close();
    fs.delete(new Path(folder, before.fileName()), false);
  }
}
