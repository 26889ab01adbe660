package dev.newsmill.similarity.questions;

import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Best;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.similarity.neighbors.Wanted;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** The answer to {@code --like}: one article's exact nearest {@link Neighbor}s, the best first. */
public record Likeness(List<Long> neighbors) {
  /** Those in one block. */
  public static List<Long> search(
      Library library, int block, int number, Vectors vector, Wanted wanted) {
    Probe probe = new Probe(library.catalogue().terms()).hold(vector, 0);
    Vectors vectors = library.vectors(block);
    int first = library.layout().first(block);
    Best best = new Best(number, 1, wanted);
    for (int row = 0; row < vectors.size(); row++) {
      if (first + row != number) {
        best.offer(0, Neighbor.of(probe.times(vectors, row), first + row));
      }
    }
    return LongStream.of(best.ranked(0)).boxed().toList();
  }

  public static Likeness of(List<List<Long>> byBlock, Wanted wanted) {
    return new Likeness(
        byBlock.stream()
            .flatMap(List::stream)
            .sorted(Comparator.reverseOrder())
            .limit(wanted.top())
            .toList());
  }
}
