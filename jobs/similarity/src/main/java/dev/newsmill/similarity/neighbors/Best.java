package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Top-k heaps: the best {@link Neighbor}s so far of a range of articles, each with its worst on
 * top.
 */
public final class Best {
  private final int first;
  private final int top;
  private final long empty;
  private final long[] heaps;
  private final double[] thresholds;

  /** For the articles from number {@code first} on. */
  public Best(int first, int size, Wanted wanted) {
    this.first = first;
    top = wanted.top();
    empty = Neighbor.below(wanted.minScore());
    heaps = new long[Math.multiplyExact(size, top)];
    Arrays.fill(heaps, empty);
    thresholds = new double[size];
    Arrays.fill(thresholds, Neighbor.floor(empty + 1));
  }

  public int size() {
    return thresholds.length;
  }

  /** A lower score has no chance in this row. */
  double floor(int row) {
    return thresholds[row];
  }

  /** Takes a neighbour that the row has not been offered before. */
  public void offer(int row, long neighbor) {
    int base = row * top;
    if (neighbor <= heaps[base]) {
      return;
    }
    int at = 0;
    for (int child = 1; child < top; child = 2 * at + 1) {
      if (child + 1 < top) {
        // The lesser child, without a branch that could not be predicted.
        child += (int) ((heaps[base + child + 1] - heaps[base + child]) >>> (Long.SIZE - 1));
      }
      if (heaps[base + child] >= neighbor) {
        break;
      }
      heaps[base + at] = heaps[base + child];
      at = child;
    }
    heaps[base + at] = neighbor;
    if (heaps[base] != empty) {
      thresholds[row] = Neighbor.floor(heaps[base]);
    }
  }

  /** Takes a neighbour that the row may have already. */
  @Internal
  public void offerAgain(int row, long neighbor) {
    if (neighbor > heaps[row * top]) {
      for (int at = row * top; at < (row + 1) * top; at++) {
        if (heaps[at] == neighbor) {
          return;
        }
      }
      offer(row, neighbor);
    }
  }

  public void take(Offers offers) {
    offers.forEach((number, neighbor) -> offer(number - first, neighbor));
  }

  public void takeAgain(Offers offers) {
    offers.forEach((number, neighbor) -> offerAgain(number - first, neighbor));
  }

  /** Every neighbour, by the block of its article. */
  @Internal
  public List<Offers> offers(Layout layout) {
    return Offers.of(layout, this::forEach);
  }

  /** Every neighbour, by the blocks of both articles. A pair may therefore come twice. */
  @Internal
  public List<Offers> offersBothWays(Layout layout) {
    return Offers.of(
        layout,
        taker ->
            forEach(
                (number, neighbor) -> {
                  taker.take(number, neighbor);
                  taker.take(Neighbor.number(neighbor), Neighbor.renumbered(neighbor, number));
                }));
  }

  /** Every neighbour, in no order within its row. */
  void forEach(Offers.Taker taker) {
    for (int row = 0; row < size(); row++) {
      for (int at = row * top; at < (row + 1) * top; at++) {
        if (heaps[at] != empty) {
          taker.take(first + row, heaps[at]);
        }
      }
    }
  }

  /** The best first. */
  public long[] ranked(int row) {
    long[] ranked = Arrays.copyOfRange(heaps, row * top, (row + 1) * top);
    Arrays.sort(ranked);
    ArrayUtils.reverse(ranked);
    int end = ArrayUtils.indexOf(ranked, empty);
    return end < 0 ? ranked : Arrays.copyOf(ranked, end);
  }
}
