package dev.newsmill.warccounter.scan;

import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.archive.ByteSource;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.security.AccessControlException;

/** An open archive. */
interface Source extends ByteSource, Closeable {
  /** A file that cannot be had, which costs only itself. Any other I/O error fails the task. */
  final class Unavailable extends IOException {
    private static final long serialVersionUID = 1L;

    private final long offset;

    Unavailable(String reason, long offset) {
      super(reason);
      this.offset = offset;
    }

    long offset() {
      return offset;
    }
  }

  static Source open(Storage storage, Archive archive) throws IOException {
    try {
      return new Stored(storage.of(archive.path()).open(archive.path()));
    } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
      throw new Unavailable("the file cannot be opened: " + e.getMessage(), 0);
    }
  }

  /** A file on one of Hadoop's file systems. */
  record Stored(FSDataInputStream in) implements Source {
    @Override
    public int read(long offset, byte[] into, int from, int length) throws IOException {
      return in.read(offset, into, from, length);
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
