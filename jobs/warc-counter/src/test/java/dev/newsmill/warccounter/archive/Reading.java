package dev.newsmill.warccounter.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a reader reported of a file in memory. */
final class Reading implements ArchiveListener {
  static final int MAX_CONTENT_BYTES = 100_000;
  private static final ArchiveReader READER = new ArchiveReader(MAX_CONTENT_BYTES);

  final List<String> urls = new ArrayList<>();
  final List<Integer> contentHashes = new ArrayList<>();
  final List<String> skips = new ArrayList<>();
  boolean lackedLibdeflate;

  static Reading of(byte[] file) throws IOException {
    Reading reading = new Reading();
    reading.read(file, Span.WHOLE, true);
    return reading;
  }

  Span read(byte[] file, Span span, boolean startIsKnown) throws IOException {
    ByteSource source =
        (offset, into, from, length) -> {
          int read = (int) Math.min(Math.min(length, 70_001), file.length - offset);
          if (read > 0) {
            System.arraycopy(file, (int) offset, into, from, read);
          }
          return read > 0 ? read : -1;
        };
    return READER.read(source, span, startIsKnown, this);
  }

  @Override
  public void record(long offset, RecordHeader header, Bytes content) {
    urls.add(header.url());
    contentHashes.add(Arrays.hashCode(Arrays.copyOfRange(content.array, content.from, content.to)));
  }

  @Override
  public void skipped(long offset, String reason) {
    skips.add(offset + ": " + reason);
  }

  @Override
  public void lacksLibdeflate() {
    lackedLibdeflate = true;
  }
}
