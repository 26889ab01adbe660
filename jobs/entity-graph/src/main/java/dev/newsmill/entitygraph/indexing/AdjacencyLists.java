package dev.newsmill.entitygraph.indexing;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One part's links as pairs of page ids, 8 bytes each, to be sorted into a list for each page. */
final class AdjacencyLists {
  private final LongArrayList pairs = new LongArrayList();

  /** Takes the distinct pages that one page is paired with, in ascending order. */
  interface ListSink {
    void accept(long id, List<Long> others) throws IOException;
  }

  void add(long id, long other) {
    // With the sign flipped, ids above 2^31 sort last.
    pairs.add(((id << 32) | other) ^ Long.MIN_VALUE);
  }

  int size() {
    return pairs.size();
  }

  /** In the order of the ids. */
  void forEach(ListSink sink) throws IOException {
    long[] sorted = pairs.buffer;
    Arrays.sort(sorted, 0, size());
    for (int at = 0; at < size(); ) {
      long id = id(sorted[at]);
      List<Long> others = new ArrayList<>();
      for (; at < size() && id(sorted[at]) == id; at++) {
        if (at == 0 || sorted[at] != sorted[at - 1]) {
          others.add(sorted[at] & 0xffffffffL);
        }
      }
      sink.accept(id, others);
    }
  }

  private static long id(long pair) {
    return (pair ^ Long.MIN_VALUE) >>> 32;
  }
}
