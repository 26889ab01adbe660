package dev.newsmill.warccounter.archive;

import dev.newsmill.Internal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads WARC, ARC and WET files: plain, gzip or zstd, whole or in part, damaged or not. One reader
 * serves one thread, and keeps its buffers from file to file.
 */
public final class ArchiveReader {
  private static final int UNPACKED_BYTES = 6 << 20;

  private final byte[] stored = new byte[FileWindow.CAPACITY];
  private final byte[] unpacked = new byte[UNPACKED_BYTES];
  private final int maxContentBytes;

  /** Of a record with more content than {@code maxContentBytes}, only the beginning is held. */
  public ArchiveReader(int maxContentBytes) {
    this.maxContentBytes = maxContentBytes;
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
    try (RecordCursor cursor = open(source, span, startIsKnown, listener)) {
      if (cursor == null) {
        return Span.WHOLE;
      }
      while (cursor.advance()) {
        // The listener takes each record.
      }
      return cursor.read();
    }
  }

  /**
   * The same, step by step. For a file that is no archive it tells the listener, and gives null.
   */
  @Internal
  public @Nullable RecordCursor open(
      ByteSource source, Span span, boolean startIsKnown, ArchiveListener listener)
      throws IOException {
    FileWindow file = new FileWindow(source, stored);
    Decompressor decompressor = RecordStartFinder.decompressorFor(file);
    if (decompressor == null) {
      listener.skipped(0, Impostors.describe(file.at(0, RecordHeader.MAX_FIRST_LINE_LENGTH)));
      return null;
    }
    try {
      if (decompressor instanceof GzipDecompressor && !Libdeflate.isAvailable()) {
        listener.lacksLibdeflate();
      }
      long start =
          startIsKnown
              ? span.start()
              : RecordStartFinder.first(file, decompressor, span.start(), span.end());
      MemberBuffer run = new MemberBuffer(file, decompressor, unpacked);
      RecordParser parser =
          new RecordParser(run, decompressor.isPlain(), maxContentBytes, listener);
      return new RecordCursor(decompressor, run, parser, new Span(start, span.end()));
    } catch (IOException | RuntimeException e) {
      decompressor.close();
      throw e;
    }
  }
}
