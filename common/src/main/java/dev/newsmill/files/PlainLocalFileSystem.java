package dev.newsmill.files;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** Hadoop's local file system without .crc files, and without a chmod process for each file. */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  static final PlainLocalFileSystem INSTANCE = new PlainLocalFileSystem();

  private PlainLocalFileSystem() {
    try {
      initialize(getUri(), new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask has already done this.
  }

  /** Unlike Hadoop's, this copes with a colon in a name. */
  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    FileStatus status = getFileStatus(path);
    if (!status.isDirectory()) {
      return new FileStatus[] {status};
    }
    File[] files = files(path);
    while (true) {
      FileStatus[] children = statuses(files);
      // A file that vanished meanwhile may live on in a new one, as when a collector merges parts.
      File[] now = children.length == files.length ? files : files(path);
      if (Arrays.equals(now, files)) {
        return children;
      }
      files = now;
    }
  }

  private File[] files(Path folder) throws IOException {
    File[] files = pathToFile(folder).listFiles();
    if (files == null) {
      throw exists(folder)
          ? new AccessDeniedException(pathToFile(folder).toString())
          : new FileNotFoundException(folder.toString());
    }
    return files;
  }

  private FileStatus[] statuses(File[] files) throws IOException {
    List<FileStatus> children = new ArrayList<>();
    for (File file : files) {
      Path child = new Path("file", null, file.getPath());
      try {
        children.add(getFileStatus(child));
      } catch (FileNotFoundException e) {
        if (Files.isSymbolicLink(file.toPath())) {
          // Listed as an empty file, a dead link is reported by whoever opens it.
          children.add(new FileStatus(0, false, 1, 0, 0, child));
        }
      }
    }
    return children.toArray(FileStatus[]::new);
  }

  /** Copes with a colon too. Only Hadoop's can expand braces that span folders. */
  @Override
  public FileStatus[] globStatus(Path pattern) throws IOException {
    if (pattern.toUri().getPath().matches(".*\\{[^}]*/.*")) {
      return super.globStatus(pattern);
    }
    if (exists(pattern)) {
      return new FileStatus[] {getFileStatus(pattern)};
    }
    List<FileStatus> matches = new ArrayList<>();
    for (FileStatus parent : globStatus(pattern.getParent())) {
      if (parent.isDirectory()) {
        matches.addAll(List.of(listStatus(parent.getPath(), new GlobFilter(pattern.getName()))));
      }
    }
    return matches.toArray(FileStatus[]::new);
  }

  /** One system call, where Hadoop's falls back to copying. */
  @Override
  public boolean rename(Path from, Path to) {
    return pathToFile(from).renameTo(pathToFile(to));
  }

  /** Removes an empty folder in one step, so that a file which just appeared in it is safe. */
  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return recursive ? super.delete(path, true) : pathToFile(path).delete();
  }
}
