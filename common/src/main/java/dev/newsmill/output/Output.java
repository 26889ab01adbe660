package dev.newsmill.output;

import java.io.Closeable;
import java.io.IOException;
import org.apache.hadoop.fs.Path;

/** A job's output folder, locked for one run. */
public interface Output extends Closeable {
  Path path();

  /** Where the run writes the tables that appear when it ends. */
  Draft draft();

  /** A folder for the job's own use, outside the output. */
  Path workFolder();

  /** Completes the draft and commits it. */
  void publish(Summary summary, String report) throws IOException;
}
