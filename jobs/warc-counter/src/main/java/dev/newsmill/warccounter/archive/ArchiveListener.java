package dev.newsmill.warccounter.archive;

import java.io.IOException;

/** Callback of an {@link ArchiveReader}. Every byte read is reported, as a record or as skipped. */
public interface ArchiveListener {
  /**
   * A complete record. Its content is good only during the call, and is just the beginning if the
   * record is larger than the reader holds.
   */
  void record(long offset, RecordHeader header, Bytes content) throws IOException;

  void skipped(long offset, String reason);

  /** The file is gzip, and libdeflate does not load on this machine. */
  default void lacksLibdeflate() {}
}
