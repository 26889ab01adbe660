package dev.newsmill.files;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A file that one attempt at a task writes, under a name that no other attempt has. Retried and
 * speculative attempts therefore never write to the same file, and a file counts only once it is
 * committed by a rename.
 *
 * <p>Usually the task returns the {@link #name}, and the driver commits the files of the attempts
 * that Spark accepted, with {@code Draft.adopt}. The others go with the work folder. A file that
 * later tasks or runs must find by a fixed name is committed by its task, with {@link #writeOnce}.
 */
@Internal
public final class AttemptFile {
  private final FileSystem fs;
  private final Path path;

  private AttemptFile(FileSystem fs, Path path) {
    this.fs = fs;
    this.path = path;
  }

  /** Picks a new name in the folder that ends with {@code suffix}. Nothing is written yet. */
  public static AttemptFile in(FileSystem fs, Path folder, String suffix) {
    return new AttemptFile(fs, new Path(folder, UUID.randomUUID() + suffix));
  }

  /**
   * Writes an attempt's file and commits it as {@code target}, which appears whole or not at all.
   * If several attempts do so, any one's file stays, so each must be as good as the others.
   */
  public static void writeOnce(
      FileSystem fs, Path target, FailableConsumer<OutputStream, IOException> content)
      throws IOException {
    // Hidden, so that whoever lists the folder passes over what a killed attempt left.
    AttemptFile attempt =
        new AttemptFile(fs, new Path(target.getParent(), "_" + UUID.randomUUID()));
    try {
      try (OutputStream out = attempt.create()) {
        content.accept(out);
      }
      Moves.moveOrDiscard(fs, attempt.path, target);
    } catch (IOException | RuntimeException failure) {
      attempt.deleteAfter(failure);
      throw failure;
    }
  }

  /** The name within the folder. */
  public String name() {
    return path.getName();
  }

  public Path path() {
    return path;
  }

  public OutputStream create() throws IOException {
    return fs.create(path);
  }

  // The folder may be a cache, which would keep the file long after the run.
  private void deleteAfter(Exception failure) {
    try {
      fs.delete(path, false);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }
}
