package dev.newsmill.testing;

import dev.newsmill.files.Moves;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * Stands for kill -9: after some steps it changes nothing more. What is not atomic is taken apart,
 * so that it can end halfway. A lock is let through, as if it had expired.
 */
public final class DyingFileSystem extends FilterFileSystem {
  private int stepsLeft;

  /** No code under test catches this. */
  private static final class Killed extends Error {}

  public interface Run {
    void on(FileSystem fs) throws Exception;
  }

  private DyingFileSystem(FileSystem fs, int steps) {
    super(fs);
    stepsLeft = steps;
  }

  /** False if the run took no more than {@code steps}. */
  public static boolean kills(FileSystem fs, int steps, Run run) throws Exception {
    try {
      run.on(new DyingFileSystem(fs, steps));
      return false;
    } catch (Killed e) {
      return true;
    }
  }

  @Override
  public FSDataOutputStream create(
      Path file,
      FsPermission permission,
      boolean overwrite,
      int buffer,
      short replication,
      long blockSize,
      Progressable progress)
      throws IOException {
    step(file);
    if (stepsLeft == 0 && Moves.areAtomic(fs) && !isLock(file)) {
      fs.create(file, overwrite).close(); // Except on an object store, it is there at once.
    }
    step(file);
    return fs.create(file, permission, overwrite, buffer, replication, blockSize, progress);
  }

  @Override
  public boolean mkdirs(Path folder) throws IOException {
    if (!fs.exists(folder)) {
      step(folder);
    }
    return fs.mkdirs(folder);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (!Moves.areAtomic(fs) && !fs.exists(to)) {
      List<Path> files = files(from);
      if (stepsLeft < 2 * files.size()) {
        for (Path file : files) {
          step(file);
          Path copy = to.suffix(file.toString().substring(from.toString().length()));
          FileUtil.copy(fs, file, fs, copy, false, getConf());
        }
        delete(from, true);
      }
      stepsLeft -= 2 * files.size();
    } else {
      step(from);
    }
    return fs.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (!fs.exists(path)) {
      return false;
    }
    for (Path file : recursive ? files(path) : List.<Path>of()) {
      step(file);
      fs.delete(file, false);
    }
    step(path);
    return fs.delete(path, recursive) || (recursive && !fs.exists(path));
  }

  private List<Path> files(Path path) throws IOException {
    List<Path> files = new ArrayList<>();
    for (FileStatus entry : fs.listStatus(path)) {
      files.addAll(entry.isFile() ? List.of(entry.getPath()) : files(entry.getPath()));
    }
    return files;
  }

  private void step(Path path) {
    if (!isLock(path) && stepsLeft-- <= 0) {
      throw new Killed();
    }
  }

  private static boolean isLock(Path path) {
    return path.getName().startsWith("lock_");
  }
}
