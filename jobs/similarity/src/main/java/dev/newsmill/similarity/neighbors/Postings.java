package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Embeddings;
import dev.newsmill.similarity.library.Vectors;

/**
 * The inverted index of one block: for each term, the rows that have it. It multiplies a vector
 * with all rows.
 */
@Internal
public final class Postings {
  /** From this share of the rows on, adding a whole column, several at a step, is quicker. */
  private static final double DENSE_SHARE = 0.12;

  private final int[] starts;
  private final int[] ends;
  private final int[] rows;
  private final float[] weights;
  private final double[][] columns;
  private final Embeddings embeddings;
  private int rowCount;

  /** No row takes part until it is added. */
  public Postings(Vectors block, int terms) {
    embeddings = block.embeddings();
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
    weights = new float[starts[terms]];
  }

  /** Adds the block's next row. */
  public void addRow(Vectors block) {
    for (int at = block.start(rowCount); at < block.end(rowCount); at++) {
      int term = block.term(at);
      if (columns[term] != null) {
        columns[term][rowCount] = block.weight(at);
      } else {
        rows[ends[term]] = rowCount;
        weights[ends[term]++] = block.weight(at);
      }
    }
    rowCount++;
  }

  int rowCount() {
    return rowCount;
  }

  /** An array for {@link #addProducts}. Its length lets the compiler drop a bounds check. */
  public static double[] products(int rows) {
    return new double[2 * Integer.highestOneBit(rows)];
  }

  /** Terms are added in their order, so a product is the same in any block, and both ways. */
  public void addProducts(Vectors vectors, int row, double[] products) {
    for (int at = vectors.start(row), end = vectors.end(row); at < end; at++) {
      int term = vectors.term(at);
      if (columns[term] == null) {
        addList(starts[term], ends[term], vectors.weight(at), products);
      } else if (at + 1 < end && columns[vectors.term(at + 1)] != null) {
        addColumns(
            columns[term],
            vectors.weight(at),
            columns[vectors.term(at + 1)],
            vectors.weight(at + 1),
            products);
        at++;
      } else {
        addColumns(columns[term], vectors.weight(at), columns[term], 0, products);
      }
    }
    for (int other = 0; embeddings.dimensions() > 0 && other < rowCount; other++) {
      products[other] = embeddings.mix(products[other], other, vectors.embeddings(), row);
    }
  }

  private void addColumns(
      double[] one, double weight, double[] next, double nextWeight, double[] products) {
    for (int row = 0, end = rowCount; row < end; row++) {
      products[row] = products[row] + weight * one[row] + nextWeight * next[row];
    }
  }

  private void addList(int from, int to, double weight, double[] products) {
    for (int at = from; at < to; at++) {
      products[rows[at] & (products.length - 1)] += weight * weights[at];
    }
  }
}
