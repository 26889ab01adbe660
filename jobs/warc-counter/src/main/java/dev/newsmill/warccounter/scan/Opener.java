package dev.newsmill.warccounter.scan;

import dev.newsmill.files.Storage;
import dev.newsmill.http.Caller;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.security.AccessControlException;

/** Opens an archive, on a web server or on one of Hadoop's file systems. */
public record Opener(Storage storage, Caller caller) {
  ByteSource open(Archive archive) throws IOException {
    if (archive.isOnTheWeb()) {
      return new RemoteFile(archive.location(), caller);
    }
    try {
      return new Stored(storage.of(archive.path()).open(archive.path()));
    } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
      throw new Unavailable("the file cannot be opened: " + e.getMessage(), 0);
    }
  }

  private record Stored(FSDataInputStream in) implements ByteSource {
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
