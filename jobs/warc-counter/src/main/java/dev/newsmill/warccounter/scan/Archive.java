package dev.newsmill.warccounter.scan;

import dev.newsmill.Secrets;
import dev.newsmill.files.Storage;
import java.io.Serializable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One input file. Its length and time are part of its identity, so a changed file is read again.
 */
public record Archive(String location, long length, long modified) implements Serializable {
  static Archive of(FileStatus file) {
    return new Archive(file.getPath().toString(), file.getLen(), file.getModificationTime());
  }

  Path path() {
    return new Path(location);
  }

  /** The name in messages and in skipped.csv. */
  String name() {
    return Secrets.mask(Storage.display(path()));
  }
}
