package dev.newsmill.similarity.copies;

import com.carrotsearch.hppc.LongArrayList;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shuffle record with many longs for one partition. A record for each would cost more than the
 * work.
 */
public final class Bundle implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int partition;
  private final long[] values;

  private Bundle(int partition, long[] values) {
    this.partition = partition;
    this.values = values;
  }

  public int partition() {
    return partition;
  }

  long[] values() {
    return values;
  }

  /** All values, sorted and each once. */
  static long[] open(Iterator<Bundle> bundles) {
    LongArrayList all = new LongArrayList();
    bundles.forEachRemaining(bundle -> all.add(bundle.values));
    return IntPairs.sortedSet(all.toArray());
  }

  /** Fills a bundle for each partition. */
  static final class Builder {
    private final List<LongArrayList> lists;

    Builder(int partitions) {
      lists = Stream.generate(LongArrayList::new).limit(partitions).toList();
    }

    void add(int partition, long value) {
      lists.get(partition).add(value);
    }

    List<Bundle> build() {
      return IntStream.range(0, lists.size())
          .filter(partition -> !lists.get(partition).isEmpty())
          .mapToObj(partition -> new Bundle(partition, lists.get(partition).toArray()))
          .toList();
    }
  }
}
