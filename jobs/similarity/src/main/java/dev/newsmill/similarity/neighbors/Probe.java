package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;

/** A query vector as a dense array over the vocabulary, for dot products with many sparse ones. */
public final class Probe {
  public static final int SHARED_WORDS = 5;

  private final float[] weights;
  private Vectors held = new Vectors.Builder(0).endRow().build();
  private int heldRow;

  public Probe(int terms) {
    weights = new float[terms];
  }

  public Probe hold(Vectors vectors, int row) {
    for (int at = held.start(heldRow); at < held.end(heldRow); at++) {
      weights[held.term(at)] = 0;
    }
    for (int at = vectors.start(row); at < vectors.end(row); at++) {
      weights[vectors.term(at)] = vectors.weight(at);
    }
    held = vectors;
    heldRow = row;
    return this;
  }

  /** The same to the last bit as {@link Postings} has it. */
  public double times(Vectors vectors, int row) {
    return mix(sum(0, vectors, vectors.start(row), vectors.end(row)), vectors, row);
  }

  /**
   * {@link #times} for many rows. Two at a time, since each sum must wait for its last step, and
   * for its row to come from memory.
   */
  double[] times(Vectors vectors, int[] rows) {
    double[] products = new double[rows.length];
    for (int i = 0; i < rows.length; i += 2) {
      int j = Math.min(i + 1, rows.length - 1);
      int one = vectors.start(rows[i]);
      int other = vectors.start(rows[j]);
      int both = Math.min(vectors.end(rows[i]) - one, vectors.end(rows[j]) - other);
      double first = 0;
      double second = 0;
      for (int step = 0; step < both; step++) {
        first += product(vectors, one + step);
        second += product(vectors, other + step);
      }
      products[i] = mix(sum(first, vectors, one + both, vectors.end(rows[i])), vectors, rows[i]);
      products[j] = mix(sum(second, vectors, other + both, vectors.end(rows[j])), vectors, rows[j]);
    }
    return products;
  }

  private double mix(double words, Vectors vectors, int row) {
    return vectors.embeddings().mix(words, row, held.embeddings(), heldRow);
  }

  private double sum(double start, Vectors vectors, int from, int to) {
    double sum = start;
    for (int at = from; at < to; at++) {
      sum += product(vectors, at);
    }
    return sum;
  }

  private double product(Vectors vectors, int at) {
    return (double) vectors.weight(at) * weights[vectors.term(at)];
  }

  /** The shared terms that add most to the product, the heaviest first. */
  public int[] sharedTerms(Vectors vectors, int row) {
    int[] terms = new int[SHARED_WORDS];
    float[] products = new float[SHARED_WORDS];
    int count = 0;
    for (int at = vectors.start(row), end = vectors.end(row); at < end; at++) {
      float product = vectors.weight(at) * weights[vectors.term(at)];
      if (product > products[SHARED_WORDS - 1]) {
        count = Math.min(count + 1, SHARED_WORDS);
        int place = count - 1;
        for (; place > 0 && products[place - 1] < product; place--) {
          terms[place] = terms[place - 1];
          products[place] = products[place - 1];
        }
        terms[place] = vectors.term(at);
        products[place] = product;
      }
    }
    return Arrays.copyOf(terms, count);
  }
}
