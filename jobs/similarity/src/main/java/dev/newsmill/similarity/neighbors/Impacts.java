package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.store.Packer;
import dev.newsmill.similarity.store.Unpacker;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * An impact-ordered inverted index of one slice of the corpus: for each term, the articles in which
 * it weighs most, heaviest first. A weight is quantised to its level, the number of steps by which
 * it lies below 1.
 */
public final class Impacts {
  static final int LEVELS = 128;

  private static final int LEVELS_PER_HALVING = 12;
  private static final int ROW_BITS = 24;
  private static final int ROW_MASK = (1 << ROW_BITS) - 1;

  /** A float's exponent and first bits tell its level well enough. */
  private static final int DROPPED_BITS = 17;

  private static final int[] LEVEL_OF_BITS =
      IntStream.rangeClosed(0, Float.floatToIntBits(1) >> DROPPED_BITS)
          .mapToDouble(bits -> Float.intBitsToFloat(bits << DROPPED_BITS))
          .map(weight -> -LEVELS_PER_HALVING * StrictMath.log(weight) / StrictMath.log(2))
          .mapToInt(level -> (int) Math.min(LEVELS - 1, level))
          .toArray();
  private static final float[] WEIGHT_OF_LEVEL = new float[LEVELS];

  static {
    for (int level = 0; level < LEVELS; level++) {
      WEIGHT_OF_LEVEL[level] = (float) StrictMath.pow(0.5, (level + 0.5) / LEVELS_PER_HALVING);
    }
  }

  private final int[] numbers;
  private final int[] starts;

  /** Each is a level and a row, so that they sort heaviest first. */
  private final int[] postings;

  private Impacts(int[] numbers, int[] starts, int[] postings) {
    this.numbers = numbers;
    this.starts = starts;
    this.postings = postings;
  }

  public static Impacts of(Space space, int slice, Effort effort) {
    Layout layout = space.layout();
    Vectors vectors = space.slice(slice, effort.slices());
    int[] starts = new int[space.terms() + 1];
    for (int at = 0; at < vectors.weightCount(); at++) {
      starts[vectors.term(at)]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] postings = new int[vectors.weightCount()];
    for (int row = 0; row < vectors.size(); row++) {
      for (int at = vectors.start(row); at < vectors.end(row); at++) {
        postings[--starts[vectors.term(at)]] = level(vectors.weight(at)) << ROW_BITS | row;
      }
    }
    int kept = 0;
    for (int term = 0; term < space.terms(); term++) {
      Arrays.sort(postings, starts[term], starts[term + 1]);
      int length = Math.min(effort.postings(), starts[term + 1] - starts[term]);
      System.arraycopy(postings, starts[term], postings, kept, length);
      starts[term] = kept;
      kept += length;
    }
    starts[space.terms()] = kept;
    return new Impacts(
        layout
            .slice(slice, effort.slices())
            .flatMap(b -> IntStream.range(layout.first(b), layout.first(b + 1)))
            .toArray(),
        starts,
        Arrays.copyOf(postings, kept));
  }

  public static Impacts read(Unpacker in) {
    return new Impacts(in.ints(), in.ints(), in.ints());
  }

  public void write(Packer out) {
    out.ints(numbers);
    out.ints(starts);
    out.ints(postings);
  }

  static int level(float weight) {
    return LEVEL_OF_BITS[Float.floatToRawIntBits(weight) >> DROPPED_BITS];
  }

  int rows() {
    return numbers.length;
  }

  int number(int row) {
    return numbers[row];
  }

  int terms() {
    return starts.length - 1;
  }

  void forEachLevel(int term, IntConsumer levels) {
    for (int at = starts[term]; at < starts[term + 1]; at++) {
      levels.accept(postings[at] >> ROW_BITS);
    }
  }

  /**
   * Adds the term's products down to a level, and notes their rows in {@code touched} from {@code
   * count} on, as long as it has room.
   *
   * @return the new count
   */
  int addProducts(
      int term, float weight, int lastLevel, float[] products, int[] touched, int count) {
    int last = Math.min(lastLevel, LEVELS - 1) << ROW_BITS | ROW_MASK;
    int end = Math.min(starts[term + 1], starts[term] + touched.length - count);
    for (int at = starts[term]; at < end && postings[at] <= last; at++) {
      int row = postings[at] & ROW_MASK;
      products[row] += weight * WEIGHT_OF_LEVEL[postings[at] >> ROW_BITS];
      touched[count++] = row;
    }
    return count;
  }
}
