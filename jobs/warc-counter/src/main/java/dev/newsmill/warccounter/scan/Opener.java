package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.files.Storage;
import dev.newsmill.http.Caller;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.remote.RangeSource;
import dev.newsmill.warccounter.remote.RemoteFile;
import dev.newsmill.warccounter.remote.StoredRanges;
import dev.newsmill.warccounter.remote.WebClient;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/**
 * Opens an archive, on a web server or on one of Hadoop's file systems.
 *
 * @param web the client that all files share; without one, each makes its own connection
 */
public record Opener(Storage storage, Caller caller, @Internal @Nullable WebClient web) {
  @Internal
  public Opener {}

  public Opener(Storage storage, Caller caller) {
    this(storage, caller, null);
  }

  ByteSource open(Archive archive) throws IOException {
    return archive.isOnTheWeb()
        ? new RemoteFile(archive.location(), caller, web)
        : openStored(storage, archive);
  }

  /** Opens an archive that is on one of Hadoop's file systems. */
  @Internal
  public static ByteSource openStored(Storage storage, Archive archive) throws IOException {
    return ifThere(() -> new Stored(storage.of(archive.path()).open(archive.path())));
  }

  RangeSource ranges(Archive archive) throws IOException {
    return archive.isOnTheWeb()
        ? new RemoteFile(archive.location(), caller, web)
        : ifThere(() -> new StoredRanges(storage.of(archive.path()), archive.path()));
  }

  private static <T> T ifThere(IOSupplier<T> opening) throws IOException {
    try {
      return opening.get();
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
