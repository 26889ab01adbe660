package dev.newsmill.files;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/** The file that marks an output while its entries are replaced one by one. */
@Internal
public final class ReplacementMarker {
  public static final String MARKER = "_REPLACING";

  private ReplacementMarker() {}

  /** Fails if one of the folders is such an output or a table of one, and so may lack rows. */
  public static void requireWhole(FileSystem fs, List<Path> folders) throws IOException {
    Set<Path> outputs = new LinkedHashSet<>(folders);
    folders.stream().map(Path::getParent).filter(Objects::nonNull).forEach(outputs::add);
    for (Path output : outputs) {
      if (isMarked(fs, output)) {
        throw refusal(output);
      }
    }
  }

  static UserError refusal(Path folder) {
    return new UserError(
        ("The output %1$s is incomplete: a run is replacing it, or was killed while it did. Wait for"
                + " that run, or finish its work with: newsmill show %1$s")
            .formatted(Storage.display(folder)));
  }

  private static boolean isMarked(FileSystem fs, Path folder) throws IOException {
    try {
      return fs.exists(new Path(folder, MARKER));
    } catch (AccessControlException | AccessDeniedException e) {
      // HDFS says so for a file in place of the folder, and S3 above the prefix that a user may
      // read.
      return false;
    }
  }
}
