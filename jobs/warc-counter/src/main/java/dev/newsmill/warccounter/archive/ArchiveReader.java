package dev.newsmill.warccounter.archive;

import java.io.IOException;

/**
 * Reads WARC, ARC and WET files: plain, gzip or zstd, whole or in part, damaged or not. One reader
 * serves one thread, and keeps its buffers from file to file.
 */
public final class ArchiveReader {
  private static final int UNPACKED_BYTES = 6 << 20;

  private final byte[] stored = new byte[FileWindow.CAPACITY];
  private final byte[] unpacked = new byte[UNPACKED_BYTES];
  private final int largestContent;

  /** Of a record with more content than {@code largestContent}, only the beginning is held. */
  public ArchiveReader(int largestContent) {
    this.largestContent = largestContent;
  }

  /**
   * Reads the records that begin in a span. Unless {@code startIsKnown}, the first is searched for,
   * and may be a record inside another's payload: the caller must check that the reading began
   * where that of the span before it ended.
   *
   * @return from the first record that was read to the first that was not
   */
  public Span read(ByteSource source, Span span, boolean startIsKnown, ArchiveListener listener)
      throws IOException {
    FileWindow file = new FileWindow(source, stored);
    try (Unpacker unpacker = Entrances.unpackerFor(file)) {
      if (unpacker == null) {
        listener.skipped(0, Impostors.describe(file.at(0, RecordHeader.LONGEST_FIRST_LINE)));
        return Span.WHOLE;
      }
      if (unpacker instanceof GzipUnpacker && !Libdeflate.isAvailable()) {
        listener.lacksLibdeflate();
      }
      long start =
          startIsKnown ? span.start() : Entrances.first(file, unpacker, span.start(), span.end());
      Run run = new Run(file, unpacker, unpacked);
      RecordParser parser = new RecordParser(run, unpacker.isPlain(), largestContent, listener);
      long offset = start;
      while (offset != Span.END) {
        run.open(offset);
        if (parser.readUntil(span.end())) {
          return new Span(start, run.offset());
        }
        offset = run.next();
        parser.reportLoss(offset);
      }
      return new Span(start, Span.END);
    }
  }
}
