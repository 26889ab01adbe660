package dev.newsmill.warccounter.remote;

import static java.lang.Integer.parseInt;

import dev.newsmill.Internal;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * How far a {@link FetchWorker} is. It is the name of an empty file, so one listing of a folder
 * tells any task, and the driver, about all workers.
 *
 * @param serial rises with each change
 * @param blocks how often the worker has been blocked
 */
@Internal
public record FetchWorkerStatus(
    int worker, int serial, State state, int done, int failures, int blocks) {
  /** One worker that is not running holds up all the others. */
  public enum State {
    RUNNING,
    BLOCKED,
    ABORTED
  }

  /** The latest status of each worker that has one, in the order of the workers. */
  public static Collection<FetchWorkerStatus> list(FileSystem fs, Path folder) throws IOException {
    Map<Integer, FetchWorkerStatus> latest = new TreeMap<>();
    for (FileStatus file : fs.listStatus(folder)) {
      FetchWorkerStatus status = parse(file.getPath().getName());
      latest.merge(status.worker, status, (a, b) -> a.serial > b.serial ? a : b);
    }
    return latest.values();
  }

  private static FetchWorkerStatus parse(String name) {
    String[] parts = name.split("-", -1);
    return new FetchWorkerStatus(
        parseInt(parts[0]),
        parseInt(parts[1]),
        State.valueOf(parts[2]),
        parseInt(parts[3]),
        parseInt(parts[4]),
        parseInt(parts[5]));
  }

  String fileName() {
    return "%s-%s-%s-%s-%s-%s".formatted(worker, serial, state, done, failures, blocks);
  }
}
