package dev.newsmill.similarity.library;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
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

  /** All blocks in about equal runs: as many as are wanted, if there are enough blocks. */
  public List<Run> runs(long wanted) {
    long count = Math.max(1, Math.min(blocks(), wanted));
    return LongStream.range(0, count)
        .mapToObj(
            run -> new Run((int) (run * blocks() / count), (int) ((run + 1) * blocks() / count)))
        .toList();
  }
}
