package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.warccounter.remote.FetchWorker;
import dev.newsmill.warccounter.remote.WebClient;
import dev.newsmill.warccounter.scan.Opener;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * What one task of a {@link FileTaskRunner} does with its items.
 *
 * @param statuses the folder in which the workers post how far they are
 * @param controls see {@link WebClient.Blocks}
 */
record FetchTask<T, R>(
    Broadcast<TaskEnvironment> environment,
    FileTaskRunner.Work<T, R> work,
    Path statuses,
    List<URI> controls)
    implements Serializable {
  /**
   * The results of the first items, or of all. An error is returned and not thrown, since Spark
   * would run the task again, and so send more requests.
   */
  record Done<R>(List<R> results, @Nullable String error) implements Serializable {}

  Done<R> readStored(T item) throws IOException {
    TaskEnvironment shared = environment.value();
    try {
      return new Done<>(List.of(work.apply(shared, shared.opener(), item)), null);
    } catch (UserError e) {
      return new Done<>(List.of(), e.getMessage());
    }
  }

  Done<R> fetch(List<T> items) throws IOException {
    TaskEnvironment shared = environment.value();
    Duration maxWait =
        shared.blocks().maxWait().plus(shared.caller().patience().timeout().multipliedBy(3));
    FetchWorker worker =
        new FetchWorker(
            shared.storage().of(statuses), statuses, TaskContext.getPartitionId(), maxWait);
    List<R> results = new ArrayList<>();
    try (WebClient web =
        new WebClient(shared.caller(), new WebClient.Blocks(shared.blocks(), worker, controls))) {
      Opener opener = new Opener(shared.storage(), shared.caller(), web);
      for (T item : items) {
        if (TaskContext.get().isInterrupted()) {
          throw new TaskKilledException();
        }
        if (work.areTooMany(worker.failuresOfAllWorkers())) {
          break;
        }
        R result = work.apply(shared, opener, item);
        results.add(result);
        worker.advance(work.failures(result));
      }
      return new Done<>(results, null);
    } catch (UserError e) {
      worker.abort();
      return new Done<>(results, e.getMessage());
    } catch (CancellationException e) {
      return new Done<>(results, null);
    }
  }
}
