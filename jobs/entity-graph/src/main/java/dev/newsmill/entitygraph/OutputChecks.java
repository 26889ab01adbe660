package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import java.io.File;
import java.io.IOException;
import org.apache.hadoop.fs.Path;

/** Guards what a run must not replace, though the harness takes it for this job's own output. */
final class OutputChecks {
  private OutputChecks() {}

  /** Fails if the output folder holds {@code file}, which only the other command writes. */
  static void requireWithout(String file, String what, JobContext context) throws IOException {
    Path output = context.storage().resolve(context.shared().output());
    if (context.storage().status(new Path(output, file)).isPresent()) {
      throw new UserError(
          "Cannot write to %s: it holds %s. Name another folder with --output."
              .formatted(Storage.display(output), what));
    }
  }

  /** Fails if a side file, such as an edited nodes.csv, lies in the output folder. */
  static void requireOutside(String sideFile, JobContext context) throws IOException {
    Storage storage = context.storage();
    Path output = Storage.real(storage.resolve(context.shared().output()));
    // As in Storage.readSideFile, a local file of that name comes first.
    Storage holder = new File(sideFile).isFile() ? new Storage(storage.hadoop(), true) : storage;
    if (Storage.isWithin(Storage.real(holder.resolve(sideFile)), output)) {
      throw new UserError(
          "The output folder %s holds the input %s. Choose another --output."
              .formatted(Storage.display(output), sideFile));
    }
  }
}
