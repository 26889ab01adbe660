package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import java.io.IOException;
import org.apache.hadoop.fs.Path;

/**
 * The harness takes an index and a graph for outputs of one job, but neither may replace the other.
 */
final class Outputs {
  private Outputs() {}

  /** Fails if the output folder holds {@code file}, which only the other command writes. */
  static void requireWithout(String file, String what, JobContext context) throws IOException {
    Path output = context.storage().resolve(context.shared().output());
    if (context.storage().status(new Path(output, file)).isPresent()) {
      throw new UserError(
          "Cannot write to %s: it holds %s. Name another folder with --output."
              .formatted(Storage.display(output), what));
    }
  }
}
