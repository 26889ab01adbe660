package dev.newsmill.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Where a collector keeps a part that it has merged into a larger one, for those still reading. */
public final class Retired {
  public static final String FOLDER = "_retired";

  private Retired() {}

  /** Reads a file that was listed earlier: at its place, or else where it has retired to. */
  public static <T> T read(FileSystem fs, Path file, FailableFunction<Path, T, IOException> reader)
      throws IOException {
    try {
      return reader.apply(file);
    } catch (FileNotFoundException e) {
      Path retired = new Path(file.getParent() + "/" + FOLDER + "/" + file.getName());
      if (!fs.exists(retired)) {
        throw e;
      }
      return reader.apply(retired);
    }
  }
}
