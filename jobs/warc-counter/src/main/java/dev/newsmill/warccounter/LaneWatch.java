package dev.newsmill.warccounter;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.newsmill.collect.Spans;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Ticker;
import dev.newsmill.warccounter.remote.Lane;
import dev.newsmill.warccounter.remote.LaneStatus;
import dev.newsmill.warccounter.remote.LaneStatus.State;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.Path;

/** Shows the progress of lanes, whose tasks may run for days, and tells of their blocks. */
final class LaneWatch {
  private final JobContext context;
  private final BlockNotes blockNotes;
  private final String label;
  private final int items;
  private final long started = System.nanoTime();
  private long blocksSeen;

  LaneWatch(JobContext context, BlockNotes blockNotes, String label, int items) {
    this.context = context;
    this.blockNotes = blockNotes;
    this.label = label;
    this.items = items;
  }

  <T> T await(Future<T> job, Path statuses) throws IOException {
    context.note(label);
    try (Ticker ticker = context.ticker()) {
      while (true) {
        try {
          T result = job.get(Lane.POLL_INTERVAL.toMillis(), MILLISECONDS);
          tellOfBlocks(list(statuses));
          return result;
        } catch (TimeoutException e) {
          Collection<LaneStatus> lanes = list(statuses);
          ticker.show(label + ": " + (tellOfBlocks(lanes) ? "blocked, waiting" : progress(lanes)));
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

  private Collection<LaneStatus> list(Path statuses) throws IOException {
    return LaneStatus.list(context.storage().of(statuses), statuses);
  }

  /** Gives whether a lane is blocked now. */
  private boolean tellOfBlocks(Collection<LaneStatus> lanes) {
    long blocks = lanes.stream().mapToLong(LaneStatus::blocks).sum();
    if (blocks > blocksSeen) {
      blocksSeen = blocks;
      blockNotes.blocked();
    }
    if (lanes.stream().allMatch(lane -> lane.state() == State.RUNNING)) {
      blockNotes.unblocked();
    }
    return lanes.stream().anyMatch(lane -> lane.state() == State.BLOCKED);
  }

  private String progress(Collection<LaneStatus> lanes) {
    long done = lanes.stream().mapToLong(LaneStatus::done).sum();
    String share = 100 * done / items + "%";
    if (done == 0 || done == items) {
      return share;
    }
    Duration left =
        Duration.ofNanos((System.nanoTime() - started) / done).multipliedBy(items - done);
    return share + ", " + Spans.describe(left) + " left";
  }
}
