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
 * How far a {@link Lane} is. It is the name of an empty file, so one listing of a folder tells any
 * task, and the driver, about all lanes.
 *
 * @param serial rises with each change
 * @param blocks how often the lane has been blocked
 */
@Internal
public record LaneStatus(int lane, int serial, State state, int done, int failures, int blocks) {
  /** One lane that is not running holds up all the others. */
  public enum State {
    RUNNING,
    BLOCKED,
    ABORTED
  }

  /** The latest status of each lane that has one, in the order of the lanes. */
  public static Collection<LaneStatus> list(FileSystem fs, Path folder) throws IOException {
    Map<Integer, LaneStatus> latest = new TreeMap<>();
    for (FileStatus file : fs.listStatus(folder)) {
      LaneStatus status = parse(file.getPath().getName());
      latest.merge(status.lane, status, (a, b) -> a.serial > b.serial ? a : b);
    }
    return latest.values();
  }

  private static LaneStatus parse(String name) {
    String[] parts = name.split("-", -1);
    return new LaneStatus(
        parseInt(parts[0]),
        parseInt(parts[1]),
        State.valueOf(parts[2]),
        parseInt(parts[3]),
        parseInt(parts[4]),
        parseInt(parts[5]));
  }

  String fileName() {
    return "%s-%s-%s-%s-%s-%s".formatted(lane, serial, state, done, failures, blocks);
  }
}
