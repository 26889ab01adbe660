package dev.newsmill.similarity.copies;

import java.io.Serializable;

/** A snapshot of the clusters between two rounds, for choosing pivots and skipping joined pairs. */
public final class Standing implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] roots;
  private final int[] links;

  Standing(int[] roots, int[] links) {
    this.roots = roots;
    this.links = links;
  }

  boolean joined(int one, int other) {
    return roots[one] == roots[other];
  }

  int links(int number) {
    return links[number];
  }
}
