package dev.newsmill.similarity.stories;

import dev.newsmill.similarity.library.Vectors;

/** Selects the few items with the greatest positive weights. The earlier of two equal ones wins. */
final class Heaviest {
  private final int[] items;
  private final float[] weights;
  private int size;

  Heaviest(int capacity) {
    items = new int[capacity];
    weights = new float[capacity];
  }

  /** Takes the terms of a row, in place of what it held. */
  Heaviest termsOf(Vectors vectors, int row) {
    clear();
    // The rare terms come last, and are mostly the heavy ones.
    for (int at = vectors.end(row) - 1; at >= vectors.start(row); at--) {
      offer(vectors.term(at), vectors.weight(at));
    }
    return this;
  }

  void clear() {
    size = 0;
  }

  /** An item must weigh more than this. */
  float floor() {
    return size < items.length ? 0 : weights[size - 1];
  }

  void offer(int item, float weight) {
    if (weight > floor()) {
      size = Math.min(size + 1, items.length);
      int place = size - 1;
      for (; place > 0 && weights[place - 1] < weight; place--) {
        items[place] = items[place - 1];
        weights[place] = weights[place - 1];
      }
      items[place] = item;
      weights[place] = weight;
    }
  }

  int size() {
    return size;
  }

  /** The heaviest has rank 0. */
  int item(int rank) {
    return items[rank];
  }

  float weight(int rank) {
    return weights[rank];
  }
}
