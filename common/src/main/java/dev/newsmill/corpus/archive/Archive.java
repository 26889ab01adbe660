package dev.newsmill.corpus.archive;

import dev.newsmill.Internal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The files in a zip or tar archive. Their names are only labels: nothing is written by them. */
@Internal
public interface Archive extends Closeable {
  /** A file of an archive. */
  interface Entry {
    /** Its path, with slashes. */
    String name();

    long size();

    /** Empty if it is encrypted, or compressed in an unknown way. */
    Optional<InputStream> open() throws IOException;
  }

  /**
   * The next entries, which can be opened in any order until the next call; empty at the end.
   *
   * @param spillBytes how much may be unpacked to local disk to allow that
   */
  List<Entry> nextEntries(int maxEntries, long spillBytes) throws IOException;
}
