package dev.newsmill.similarity.library;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.Arrays;

/** A dense matrix with a sentence embedding in each row. */
@Internal
public final class Embeddings implements Serializable {
  public static final Embeddings NONE = new Embeddings(0, new float[0], 0);

  private static final long serialVersionUID = 1L;

  private final int dimensions;
  private final float[] values;
  private final double weight;

  /** {@code weight} is the share of a score that comes from them. The words give the rest. */
  public Embeddings(int dimensions, float[] values, double weight) {
    this.dimensions = dimensions;
    this.values = values;
    this.weight = weight;
  }

  /** 0 without a model. */
  public int dimensions() {
    return dimensions;
  }

  /** Other rows of the same model and weight. */
  public Embeddings withValues(float[] others) {
    return new Embeddings(dimensions, others, weight);
  }

  /** All rows, one after another. */
  public float[] values() {
    return values;
  }

  public float[] row(int row) {
    return Arrays.copyOfRange(values, row * dimensions, (row + 1) * dimensions);
  }

  public boolean isZero(int row) {
    for (int at = row * dimensions; at < (row + 1) * dimensions; at++) {
      if (values[at] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The score of two rows, given the product of their words. */
  public double mix(double words, int row, Embeddings others, int otherRow) {
    return dimensions == 0 ? words : (1 - weight) * words + weight * dot(row, others, otherRow);
  }

  /** The same to the last bit on every machine, and both ways. */
  public float dot(int row, Embeddings others, int otherRow) {
    float[] theirs = others.values;
    int one = row * dimensions;
    int other = otherRow * dimensions;
    // Four sums, since each must wait for its last step.
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int at = 0;
    for (; at + 3 < dimensions; at += 4) {
      a += values[one + at] * theirs[other + at];
      b += values[one + at + 1] * theirs[other + at + 1];
      c += values[one + at + 2] * theirs[other + at + 2];
      d += values[one + at + 3] * theirs[other + at + 3];
    }
    for (; at < dimensions; at++) {
      a += values[one + at] * theirs[other + at];
    }
    return (a + b) + (c + d);
  }
}
