package dev.newsmill.vocabulary;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.function.LongFunction;

/** Counts {@link Usage} within a block under numbers, and spells each key out only at the end. */
final class Counter {
  private static final int ARTICLES = 0;
  private static final int USES = 1;
  private static final int LAST_ARTICLE = 2;
  private static final int FIELDS = 3;

  private final LongIntHashMap places = new LongIntHashMap();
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

  /** An article's keys must come together. */
  void add(long key, int article) {
    int slot = places.indexOf(key);
    if (!places.indexExists(slot)) {
      places.indexInsert(slot, key, counts.size());
      keys.add(key);
      counts.add(1, 1, article);
      return;
    }
    int place = places.indexGet(slot);
    counts.buffer[place + USES]++;
    if (counts.buffer[place + LAST_ARTICLE] != article) {
      counts.buffer[place + LAST_ARTICLE] = article;
      counts.buffer[place + ARTICLES]++;
    }
  }

  Usage usage(LongFunction<String> spelling) {
    Usage usage = new Usage();
    for (int i = 0; i < keys.size(); i++) {
      int place = i * FIELDS;
      usage.add(
          spelling.apply(keys.get(i)), counts.get(place + ARTICLES), counts.get(place + USES));
    }
    return usage;
  }
}
