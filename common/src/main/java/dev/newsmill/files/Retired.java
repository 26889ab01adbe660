package dev.newsmill.files;

import dev.newsmill.Internal;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Grace period for compacted files: where a collector keeps a part that it has merged into a larger
 * one, for jobs that are still reading it. It lies beside the table and has another extension, so
 * that no other tool counts its rows twice.
 */
public final class Retired {
  public static final String FOLDER = "_retired";
  @Internal public static final String EXTENSION = ".retired";

  private Retired() {}

  /** The place to which a part of a table retires. */
  @Internal
  public static Path placeOf(Path part) {
    return new Path(folderOf(part.getParent()), "./" + part.getName() + EXTENSION);
  }

  @Internal
  public static Path folderOf(Path table) {
    return new Path(table.getParent(), FOLDER);
  }

  /** Reads a file that was listed earlier: at its place, or else where it has retired to. */
  public static <T> T read(FileSystem fs, Path file, FailableFunction<Path, T, IOException> reader)
      throws IOException {
    try {
      return reader.apply(file);
    } catch (FileNotFoundException e) {
      if (file.depth() < 2) {
        throw e;
      }
      // The first release's collectors retire a part inside the table.
      Path inTable = new Path(file.getParent(), FOLDER + "/" + file.getName());
      for (Path retired : List.of(placeOf(file), inTable)) {
        if (fs.exists(retired)) {
          return reader.apply(retired);
        }
      }
      throw e;
    }
  }
}
