package dev.newsmill.output;

import dev.newsmill.files.Storage;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Renames that fail loudly. */
final class Moves {
  private Moves() {}

  /** Hadoop returns false for most failures, and moves a source into a target that exists. */
  static void move(FileSystem fs, Path from, Path to) throws IOException {
    if (fs.exists(to) || !fs.rename(from, to)) {
      throw new IOException(
          "Cannot move %s to %s. Check the permissions, and that neither is a mount point."
              .formatted(Storage.display(from), Storage.display(to)));
    }
  }
}
