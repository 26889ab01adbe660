package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.ArchiveListener;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.RecordHeader;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.IOException;
import java.util.List;

/**
 * Reads the records at some addresses of one file. Near addresses share a request, but only the
 * record that begins at an address is passed on, never one in a gap or within too long a length.
 */
@Internal
public final class RecordFetcher {
  private static final Span FIRST_RECORD = new Span(0, 1);

  // A gap is fetched if it is small beside its two records, which bounds the share of waste.
  private static final int GAP_PER_BYTE = 3;
  private static final int ALWAYS_NEAR = 4 << 10;
  private static final int NEVER_NEAR = 128 << 10;

  private final ArchiveReader reader;
  private final ArchiveListener listener;
  private int records;
  private int misses;
  private boolean toldOfLibdeflate;

  public RecordFetcher(ArchiveReader reader, ArchiveListener listener) {
    this.reader = reader;
    this.listener = listener;
  }

  /** Takes the addresses in order. If it fails, the first {@code records() + misses()} are done. */
  public void read(RangeSource file, List<Address> addresses) throws IOException {
    int next = 0;
    while (next < addresses.size()) {
      int first = next++;
      long end = addresses.get(first).span().end();
      while (next < addresses.size() && areNear(addresses.get(next - 1), addresses.get(next))) {
        end = Math.max(end, addresses.get(next++).span().end());
      }
      file.expect(new Span(addresses.get(first).offset(), end));
      for (Address address : addresses.subList(first, next)) {
        read(file, address);
      }
    }
  }

  public int records() {
    return records;
  }

  /** The addresses at which no record could be read. */
  public int misses() {
    return misses;
  }

  private static boolean areNear(Address first, Address second) {
    long allowed = GAP_PER_BYTE * (first.length() + second.length());
    return second.offset() - first.span().end()
        <= Math.max(ALWAYS_NEAR, Math.min(allowed, NEVER_NEAR));
  }

  private void read(RangeSource file, Address address) throws IOException {
    FirstRecord found = new FirstRecord(address);
    reader.read(file.slice(address.span()), FIRST_RECORD, true, found);
    if (!found.isRead) {
      misses++;
      listener.skipped(
          address.offset(),
          "no whole record of up to %s bytes begins at this address".formatted(address.length()));
    }
  }

  private final class FirstRecord implements ArchiveListener {
    private final Address address;
    private boolean isRead;
    private boolean isOver;

    FirstRecord(Address address) {
      this.address = address;
    }

    @Override
    public void record(long offset, RecordHeader header, Bytes content) throws IOException {
      if (!isOver) {
        isOver = true;
        isRead = true;
        records++;
        listener.record(address.offset(), header, content);
      }
    }

    @Override
    public void skipped(long offset, String reason) {
      isOver = true;
    }

    @Override
    public void lacksLibdeflate() {
      if (!toldOfLibdeflate) {
        toldOfLibdeflate = true;
        listener.lacksLibdeflate();
      }
    }
  }
}
