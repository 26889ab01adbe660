package dev.newsmill.output;

import dev.newsmill.files.Storage;
import dev.newsmill.testing.Folder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** A bucket whose policy denies everything outside one folder, as S3A reports it. */
final class PrefixOnly extends FilterFileSystem {
  private final Path prefix;

  PrefixOnly(Folder folder) {
    super(folder.fs());
    prefix = folder.path();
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
    return fs.create(
        allowed(file), permission, overwrite, buffer, replication, blockSize, progress);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    return fs.getFileStatus(allowed(path));
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    return fs.listStatus(allowed(path));
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    return fs.delete(allowed(path), recursive);
  }

  private Path allowed(Path path) throws AccessDeniedException {
    if (!Storage.isWithin(path, prefix)) {
      throw new AccessDeniedException(path.toString());
    }
    return path;
  }
}
