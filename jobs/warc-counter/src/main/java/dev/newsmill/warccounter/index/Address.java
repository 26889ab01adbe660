package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import java.io.Serializable;
import java.util.Comparator;

/**
 * Where a record is stored. A row that names no such place travels as an address too, to reach
 * skipped.csv: it has a {@code fault}, its table as the file, and its line as the offset.
 */
@Internal
public record Address(String file, long offset, long length, String fault)
    implements Comparable<Address>, Serializable {
  // Of two lengths for one offset, the longer comes first: it holds the record if either does.
  private static final Comparator<Address> FILE_ORDER =
      Comparator.comparing(Address::hasFault)
          .thenComparing(Address::file)
          .thenComparingLong(Address::offset)
          .thenComparingLong(address -> -address.length)
          .thenComparing(Address::fault);

  public static Address of(String file, long offset, long length) {
    return new Address(file, offset, length, "");
  }

  public boolean hasFault() {
    return !fault.isEmpty();
  }

  public Span span() {
    return new Span(offset, offset + length);
  }

  @Override
  public int compareTo(Address other) {
    return FILE_ORDER.compare(this, other);
  }
}
