package dev.newsmill.similarity.copies;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.newsmill.Internal;

/** Union-find over numbers. A set's root is its smallest member. */
@Internal
public final class UnionFind {
  private final IntIntHashMap parents = new IntIntHashMap();

  public int root(int number) {
    int at = number;
    for (int parent = parent(at); parent != at; parent = parent(at)) {
      int grandparent = parent(parent);
      parents.put(at, grandparent);
      at = grandparent;
    }
    return at;
  }

  public void join(int one, int other) {
    int oneRoot = root(one);
    int otherRoot = root(other);
    parents.put(Math.max(oneRoot, otherRoot), Math.min(oneRoot, otherRoot));
  }

  private int parent(int number) {
    return parents.getOrDefault(number, number);
  }
}
