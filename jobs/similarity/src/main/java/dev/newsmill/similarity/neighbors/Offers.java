package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A shuffle record with candidate neighbours, from the task that found them to their articles'
 * block.
 */
public final class Offers implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Takes an article's number and one of its {@link Neighbor}s. */
  @Internal
  public interface Taker {
    void take(int number, long neighbor);
  }

  private final int block;
  private final int[] numbers;
  private final long[] neighbors;

  private Offers(int block, int[] numbers, long[] neighbors) {
    this.block = block;
    this.numbers = numbers;
    this.neighbors = neighbors;
  }

  /** Sorts all that {@code source} gives by block. */
  static List<Offers> of(Layout layout, Consumer<Taker> source) {
    int[] counts = new int[layout.blocks()];
    source.accept((number, neighbor) -> counts[layout.blockOf(number)]++);
    Offers[] offers = new Offers[counts.length];
    Arrays.setAll(
        offers, block -> new Offers(block, new int[counts[block]], new long[counts[block]]));
    source.accept(
        (number, neighbor) -> {
          int block = layout.blockOf(number);
          int at = --counts[block];
          offers[block].numbers[at] = number;
          offers[block].neighbors[at] = neighbor;
        });
    return Stream.of(offers).filter(some -> some.numbers.length > 0).toList();
  }

  public int block() {
    return block;
  }

  @Internal
  public void forEach(Taker taker) {
    for (int i = 0; i < numbers.length; i++) {
      taker.take(numbers[i], neighbors[i]);
    }
  }
}
