package dev.newsmill.vocabulary;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Term statistics: for each key, its document frequency and its total number of occurrences. */
public final class Usage implements Externalizable {
  private static final long serialVersionUID = 1L;

  private final transient ObjectIntHashMap<String> rows = new ObjectIntHashMap<>();
  private final transient List<String> keys = new ArrayList<>();
  private final transient LongArrayList articles = new LongArrayList();
  private final transient LongArrayList occurrences = new LongArrayList();

  public Usage() {}

  void add(String key, long moreArticles, long moreOccurrences) {
    int row = row(key);
    if (row < 0) {
      rows.put(key, keys.size());
      keys.add(key);
      articles.add(moreArticles);
      occurrences.add(moreOccurrences);
    } else {
      articles.buffer[row] += moreArticles;
      occurrences.buffer[row] += moreOccurrences;
    }
  }

  /** Adds the other's counts to these. */
  public Usage add(Usage other) {
    for (int row = 0; row < other.size(); row++) {
      add(other.key(row), other.articles(row), other.occurrences(row));
    }
    return this;
  }

  /** Hash-partitions the keys by their stems, so that a term and its forms share a part. */
  public List<Usage> split(int parts) {
    List<Usage> split = Stream.generate(Usage::new).limit(parts).toList();
    for (int row = 0; row < size(); row++) {
      split
          .get(Math.floorMod(TermKeys.stems(key(row)).hashCode(), parts))
          .add(key(row), articles(row), occurrences(row));
    }
    return split;
  }

  /** The {@code limit} keys with the highest document frequency, highest first. */
  public Usage commonest(int limit) {
    return of(
        IntStream.range(0, size())
            .boxed()
            .sorted(this::compareRows)
            .limit(limit)
            .mapToInt(row -> row));
  }

  /** As {@link #commonest}, but in any order. */
  public Usage atMost(int limit) {
    return size() <= limit ? this : commonest(limit);
  }

  private int compareRows(int one, int other) {
    int order = Long.compare(articles.buffer[other], articles.buffer[one]);
    return order != 0 ? order : key(one).compareTo(key(other));
  }

  Usage where(IntPredicate test) {
    return of(IntStream.range(0, size()).filter(test));
  }

  int size() {
    return keys.size();
  }

  /** -1 for a key that was never added. */
  int row(String key) {
    return rows.getOrDefault(key, -1);
  }

  String key(int row) {
    return keys.get(row);
  }

  long articles(int row) {
    return articles.get(row);
  }

  long occurrences(int row) {
    return occurrences.get(row);
  }

  Usage of(IntStream chosen) {
    Usage kept = new Usage();
    chosen.forEachOrdered(row -> kept.add(key(row), articles(row), occurrences(row)));
    return kept;
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    out.writeInt(size());
    for (int row = 0; row < size(); row++) {
      out.writeUTF(key(row));
      out.writeLong(articles(row));
      out.writeLong(occurrences(row));
    }
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      add(in.readUTF(), in.readLong(), in.readLong());
    }
  }
}
