package dev.newsmill.vocabulary;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.function.LongFunction;

/** Builds a block's {@link Usage} under numeric keys, which become strings only at the end. */
final class UsageCounter {
  private static final int ARTICLES = 0;
  private static final int OCCURRENCES = 1;
  private static final int LAST_ARTICLE = 2;
  private static final int FIELDS = 3;

  private final LongIntHashMap offsets = new LongIntHashMap();
  private final LongArrayList keys = new LongArrayList();
  private final IntArrayList counts = new IntArrayList();

  static long pair(int first, int second) {
    return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
  }

  static int first(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  static int second(long pair) {
    return (int) pair;
  }

  /** All keys of one article must be added before those of the next. */
  void add(long key, int article) {
    int slot = offsets.indexOf(key);
    if (!offsets.indexExists(slot)) {
      offsets.indexInsert(slot, key, counts.size());
      keys.add(key);
      counts.add(1, 1, article);
      return;
    }
    int offset = offsets.indexGet(slot);
    counts.buffer[offset + OCCURRENCES]++;
    if (counts.buffer[offset + LAST_ARTICLE] != article) {
      counts.buffer[offset + LAST_ARTICLE] = article;
      counts.buffer[offset + ARTICLES]++;
    }
  }

  Usage usage(LongFunction<String> keyText) {
    Usage usage = new Usage();
    for (int i = 0; i < keys.size(); i++) {
      int offset = i * FIELDS;
      usage.add(
          keyText.apply(keys.get(i)),
          counts.get(offset + ARTICLES),
          counts.get(offset + OCCURRENCES));
    }
    return usage;
  }
}
