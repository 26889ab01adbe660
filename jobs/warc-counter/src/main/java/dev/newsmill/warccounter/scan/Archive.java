package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.Secrets;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.Serializable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One input file. Its length and time are part of its identity, so a changed file is read again.
 */
public record Archive(String location, long length, long modified, boolean listed)
    implements Serializable {
  private static final long UNKNOWN = -1;

  @Internal
  public static Archive of(FileStatus file) {
    return new Archive(file.getPath().toString(), file.getLen(), file.getModificationTime(), false);
  }

  /** A file that is known only by a URL or from a listing, and may not be there. */
  static Archive toFetch(String location) {
    return new Archive(location, UNKNOWN, 0, true);
  }

  /** This file, now that it has been looked up. */
  Archive found(FileStatus file) {
    return new Archive(location, file.getLen(), file.getModificationTime(), listed);
  }

  public boolean isToFetch() {
    return length == UNKNOWN;
  }

  public boolean isOnTheWeb() {
    return RemoteFile.isUrl(location);
  }

  Path path() {
    return new Path(location);
  }

  /** The name in messages and in skipped.csv. */
  @Internal
  public String name() {
    return Secrets.mask(isOnTheWeb() ? location : Storage.display(path()));
  }
}
