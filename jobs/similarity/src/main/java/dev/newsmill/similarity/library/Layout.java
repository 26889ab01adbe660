package dev.newsmill.similarity.library;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The division of the articles into blocks. An article's number is its place in the order of ids,
 * so ties can break by number. A block holds a range of numbers, and is never empty.
 */
public final class Layout implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The blocks from {@code from} up to, but not including, {@code to}. */
  public record Run(int from, int to) implements Serializable {}

  private final int[] firsts;

  public Layout(List<Integer> sizes) {
    firsts = new int[sizes.size() + 1];
    for (int block = 0; block < sizes.size(); block++) {
      firsts[block + 1] = firsts[block] + sizes.get(block);
    }
  }

  /** Cuts {@code count} items into blocks that each weigh about {@code maxWeight}. */
  @Internal
  public static Layout ofWeights(int count, IntUnaryOperator weights, int maxWeight) {
    List<Integer> sizes = new ArrayList<>();
    for (int item = 0, from = 0, held = 0; item < count; item++) {
      held += weights.applyAsInt(item);
      if (held >= maxWeight || item + 1 == count) {
        sizes.add(item + 1 - from);
        from = item + 1;
        held = 0;
      }
    }
    return new Layout(sizes);
  }

  public int blocks() {
    return firsts.length - 1;
  }

  public int articles() {
    return firsts[blocks()];
  }

  /** Also of the block after the last. */
  public int first(int block) {
    return firsts[block];
  }

  public int size(int block) {
    return firsts[block + 1] - firsts[block];
  }

  public int blockOf(int number) {
    int found = Arrays.binarySearch(firsts, number);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * The blocks of one slice. They come from all over, so that it is a fair sample of the corpus.
   */
  public IntStream slice(int index, int slices) {
    return IntStream.iterate(index, block -> block < blocks(), block -> block + slices);
  }

  /**
   * The half of the others that follow a block round a circle, and then itself. So each pair meets
   * once.
   */
  @Internal
  public IntStream halfCircle(int block) {
    // With an even number of blocks, the one opposite would be met from both sides.
    int others = (blocks() - (2 * block < blocks() ? 0 : 1)) / 2;
    return IntStream.rangeClosed(1, others + 1)
        .map(step -> step <= others ? (block + step) % blocks() : block);
  }

  /** All blocks in about equal runs: as many as are wanted, if there are enough blocks. */
  public List<Run> runs(long wanted) {
    long count = Math.max(1, Math.min(blocks(), wanted));
    return LongStream.range(0, count)
        .mapToObj(
            run -> new Run((int) (run * blocks() / count), (int) ((run + 1) * blocks() / count)))
        .toList();
  }
}
