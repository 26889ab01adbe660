package dev.newsmill.files;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;

/**
 * Renames that mean the same on every file system, and fail loudly.
 *
 * <p>Hadoop promises little. A target that exists is replaced on a local disk, refused with false
 * on HDFS and with an exception on S3. An object store copies and then deletes, file by file. All
 * that holds everywhere is that a moved file appears whole, and leaves its source only after that.
 */
@Internal
public final class Moves {
  private static final Set<String> ATOMIC = Set.of("file", "hdfs", "webhdfs", "swebhdfs", "viewfs");

  private Moves() {}

  /** Whether a folder moves in one step. Any other file system is taken for an object store. */
  public static boolean areAtomic(FileSystem fs) {
    return ATOMIC.contains(fs.getUri().getScheme());
  }

  /** Moves a file or folder to a name that must be free. */
  public static void move(FileSystem fs, Path from, Path to) throws IOException {
    if (fs.exists(to) || !fs.rename(from, to)) {
      throw failure(from, to);
    }
  }

  /** A move that can be repeated after a kill. Where both sides have a file, the target's stays. */
  public static void merge(FileSystem fs, Path from, Path to) throws IOException {
    if (!fs.exists(to)) {
      move(fs, from, to);
      return;
    }
    if (fs.getFileStatus(from).isDirectory()) {
      for (FileStatus child : fs.listStatus(from)) {
        merge(fs, child.getPath(), new Path(to, "./" + child.getPath().getName()));
      }
    }
    fs.delete(from, true);
  }

  /** Puts a small file in the place of another, which is never missing meanwhile. */
  public static void replace(FileSystem fs, Path from, Path to) throws IOException {
    if (!areAtomic(fs)) {
      // An object appears when its stream is closed, even after a failure. So read first.
      byte[] content;
      try (InputStream in = fs.open(from)) {
        content = in.readAllBytes();
      }
      try (OutputStream out = fs.create(to, true)) {
        out.write(content);
      }
      fs.delete(from, false);
    } else if (!Storage.isLocal(to)) {
      FileUtil.rename(fs, from, to, Options.Rename.OVERWRITE);
    } else if (!fs.rename(from, to)) {
      throw failure(from, to);
    }
  }

  /** Moves a file to a name that another writer may have taken. Either one's file stays. */
  static void moveOrDiscard(FileSystem fs, Path from, Path to) throws IOException {
    if (!renameUnlessTaken(fs, from, to)) {
      if (!fs.exists(to)) {
        throw failure(from, to);
      }
      fs.delete(from, false);
    }
  }

  private static boolean renameUnlessTaken(FileSystem fs, Path from, Path to) throws IOException {
    try {
      return fs.rename(from, to);
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static IOException failure(Path from, Path to) {
    return new IOException(
        "Cannot move %s to %s. Check the permissions, and that neither is a mount point."
            .formatted(Storage.display(from), Storage.display(to)));
  }
}
