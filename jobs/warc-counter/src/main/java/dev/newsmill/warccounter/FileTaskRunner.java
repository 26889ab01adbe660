package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.http.WebUrls;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.warccounter.FetchTask.Done;
import dev.newsmill.warccounter.remote.RemoteFile;
import dev.newsmill.warccounter.scan.Opener;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs work on files in at most two Spark jobs. A stored file gets a task of its own. Those on the
 * web are dealt out to as many tasks as there may be connections, however many cores there are.
 */
record FileTaskRunner(
    ComputeContext context,
    Broadcast<TaskEnvironment> environment,
    BlockReporter blockReporter,
    int connections) {
  private static final int CONTROLS = 8;

  /** What a task does with one item. */
  interface Work<T, R> extends Serializable {
    R apply(TaskEnvironment environment, Opener opener, T item) throws IOException;

    /** The files that could not be had. */
    default int failures(R result) {
      return 0;
    }

    /** Whether to begin no further item. */
    default boolean areTooMany(long failures) {
      return false;
    }
  }

  /** Gives a result for each item in no set order, or fewer if {@link Work#areTooMany} failed. */
  <T, R> List<R> run(String label, List<T> items, Function<T, String> location, Work<T, R> work) {
    List<T> onTheWeb = new ArrayList<>();
    List<T> stored = new ArrayList<>();
    items.forEach(item -> (RemoteFile.isUrl(location.apply(item)) ? onTheWeb : stored).add(item));
    FetchTask<T, R> task =
        new FetchTask<>(
            environment,
            work,
            environment.value().work().file("workers-" + UUID.randomUUID()),
            controls(onTheWeb.stream().map(location).distinct().toList()));
    List<Done<R>> done = new ArrayList<>();
    if (!stored.isEmpty()) {
      done.addAll(
          context.step(
              label,
              stored.size(),
              () ->
                  context
                      .spark()
                      .parallelize(stored, stored.size())
                      .map(task::readStored)
                      .collect()));
      throwFirstError(done);
    }
    if (!onTheWeb.isEmpty()) {
      try {
        done.addAll(fetch(label, onTheWeb, task));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      throwFirstError(done);
    }
    return done.stream().flatMap(worker -> worker.results().stream()).toList();
  }

  private <T, R> List<Done<R>> fetch(String label, List<T> items, FetchTask<T, R> task)
      throws IOException {
    JavaSparkContext spark = context.spark();
    // On one machine, a worker that had to wait for a core would leave the others idle in the end.
    int cores = spark.isLocal() ? spark.defaultParallelism() : Integer.MAX_VALUE;
    int count = Math.min(items.size(), Math.min(connections, cores));
    List<List<T>> workers =
        IntStream.range(0, count)
            .mapToObj(
                worker ->
                    IntStream.iterate(worker, i -> i < items.size(), i -> i + count)
                        .mapToObj(items::get)
                        .toList())
            .toList();
    FileSystem fs = context.storage().of(task.statuses());
    fs.mkdirs(task.statuses());
    List<Done<R>> done =
        new FetchProgress(context, blockReporter, label, items.size())
            .await(
                spark.parallelize(workers, count).map(task::fetch).collectAsync(), task.statuses());
    fs.delete(task.statuses(), true);
    return done;
  }

  private List<URI> controls(List<String> urls) {
    return IntStream.iterate(0, i -> i < urls.size(), i -> i + 1 + urls.size() / CONTROLS)
        .mapToObj(urls::get)
        .flatMap(url -> WebUrls.parse(url).stream())
        .filter(environment.value().blocks()::covers)
        .toList();
  }

  private static void throwFirstError(List<? extends Done<?>> done) {
    for (Done<?> worker : done) {
      if (worker.error() != null) {
        throw new UserError(worker.error());
      }
    }
  }
}
