package dev.newsmill.testing;

import dev.newsmill.files.Storage;
import java.io.IOException;
import java.net.URI;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;

/** The kinds of file system that stored things are tested on. HDFS and S3 need -Dci. */
public enum Store {
  DISK(1),
  /** The disk with S3's renames, quick enough to be killed at every step. */
  DISK_AS_OBJECTS(1),
  HDFS(5),
  S3(11);

  private final int stride;

  Store(int stride) {
    this.stride = stride;
  }

  /** How many steps lie between two of the points at which a test kills a run. */
  public int stride() {
    return stride;
  }

  public Storage storage() throws Exception {
    return new Storage(
        this == S3 ? S3Server.shared().configuration() : MiniHdfs.configuration(), true);
  }

  /** A new, empty folder. {@code temp} is the test's own on the disk. */
  public Folder newFolder(java.nio.file.Path temp) throws Exception {
    String root =
        switch (this) {
          case DISK, DISK_AS_OBJECTS -> temp.toString();
          case HDFS -> MiniHdfs.uri().toString();
          case S3 -> S3Server.BUCKET;
        };
    Storage storage = storage();
    Path path = storage.resolve(root + "/" + UUID.randomUUID());
    FileSystem fs = storage.of(path);
    fs.mkdirs(path);
    return new Folder(this == DISK_AS_OBJECTS ? asObjects(fs) : fs, path);
  }

  private static FileSystem asObjects(FileSystem disk) {
    return new FilterFileSystem(disk) {
      @Override
      public URI getUri() {
        return URI.create("objects:///");
      }

      @Override
      public boolean rename(Path from, Path to) throws IOException {
        if (exists(to)) {
          throw new FileAlreadyExistsException(to.toString());
        }
        return super.rename(from, to);
      }
    };
  }
}
