package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Vectors;

/** A block turned round: for each term, the rows that have it. It multiplies a vector with all. */
final class Postings {
  /** From this share of the rows on, adding a whole column, several at a step, is quicker. */
  private static final double DENSE_SHARE = 0.25;

  private final int[] starts;
  private final int[] ends;
  private final int[] rows;
  private final double[] weights;
  private final double[][] columns;
  private int open;

  /** No row takes part until it is {@link #admit}ted. */
  Postings(Vectors block, int terms) {
    starts = new int[terms + 1];
    for (int at = 0; at < block.weightCount(); at++) {
      starts[block.term(at) + 1]++;
    }
    columns = new double[terms][];
    for (int term = 0; term < terms; term++) {
      if (starts[term + 1] > DENSE_SHARE * block.size()) {
        columns[term] = new double[block.size()];
        starts[term + 1] = 0;
      }
      starts[term + 1] += starts[term];
    }
    ends = starts.clone();
    rows = new int[starts[terms]];
    weights = new double[starts[terms]];
  }

  /** Adds the block's next row. */
  void admit(Vectors block) {
    for (int at = block.start(open); at < block.end(open); at++) {
      int term = block.term(at);
      if (columns[term] != null) {
        columns[term][open] = block.weight(at);
      } else {
        rows[ends[term]] = open;
        weights[ends[term]++] = block.weight(at);
      }
    }
    open++;
  }

  int admitted() {
    return open;
  }

  /** Terms are added in their order, so a product is the same in any block, and both ways. */
  void addProducts(Vectors vectors, int row, double[] products) {
    for (int at = vectors.start(row); at < vectors.end(row); at++) {
      int term = vectors.term(at);
      if (columns[term] != null) {
        addColumn(columns[term], vectors.weight(at), products);
      } else {
        addList(starts[term], ends[term], vectors.weight(at), products);
      }
    }
  }

  private void addColumn(double[] column, double weight, double[] products) {
    for (int row = 0, end = open; row < end; row++) {
      products[row] += weight * column[row];
    }
  }

  private void addList(int from, int to, double weight, double[] products) {
    for (int at = from; at < to; at++) {
      products[rows[at]] += weight * weights[at];
    }
  }
}
