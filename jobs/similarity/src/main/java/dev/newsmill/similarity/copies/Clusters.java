package dev.newsmill.similarity.copies;

import dev.newsmill.similarity.store.Shelf;
import java.io.Serializable;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Each article's cluster of near-duplicates: 1 is the largest, and 0 is none. */
public final class Clusters implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String FILE = "clusters";

  private final int[] clusters;
  private final int[] partners;
  private final float[] overlaps;

  Clusters(int[] clusters, int[] partners, float[] overlaps) {
    this.clusters = clusters;
    this.partners = partners;
    this.overlaps = overlaps;
  }

  public static Clusters read(Shelf shelf) {
    return shelf.read(FILE, in -> new Clusters(in.ints(), in.ints(), in.floats()));
  }

  public void write(Shelf shelf) {
    shelf.write(
        FILE,
        out -> {
          out.ints(clusters);
          out.ints(partners);
          out.floats(overlaps);
        });
  }

  public int of(int number) {
    return clusters[number];
  }

  public boolean areCopies(int one, int other) {
    return clusters[one] != 0 && clusters[one] == clusters[other];
  }

  /** The same for all copies of a story, and for no other article. */
  public int story(int number) {
    return clusters[number] == 0 ? number : -clusters[number];
  }

  /** The closest of the copies that the article was compared with. */
  public int partner(int number) {
    return partners[number];
  }

  public float overlap(int number) {
    return overlaps[number];
  }

  /** How many of the articles that count each cluster has, from cluster 1 on. */
  public int[] sizes(IntPredicate counts) {
    int[] sizes = new int[IntStream.of(clusters).max().orElse(0)];
    IntStream.range(0, clusters.length)
        .filter(number -> clusters[number] != 0 && counts.test(number))
        .forEach(number -> sizes[clusters[number] - 1]++);
    return sizes;
  }
}
