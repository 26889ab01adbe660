package dev.newsmill.similarity.library;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** TF-IDF weighting: (1 + ln term frequency) * ln((articles + 1) / document frequency). */
public final class TfIdf implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] idf;
  private final double[] shares;
  private final BitSet shared = new BitSet();

  /** Takes for each term the number of articles that have it. */
  public TfIdf(List<Long> documentFrequencies, long articles) {
    idf =
        documentFrequencies.stream()
            .mapToDouble(count -> StrictMath.log((articles + 1.0) / count))
            .toArray();
    shares = documentFrequencies.stream().mapToDouble(count -> (double) count / articles).toArray();
    IntStream.range(0, idf.length)
        .filter(term -> documentFrequencies.get(term) > 1)
        .forEach(shared::set);
  }

  /**
   * Adds a text as a vector of length 1. A term that no other article has counts towards that
   * length, but is then left out, since it adds to no product.
   */
  public void add(int[] text, Vectors.Builder vectors) {
    add(text, this::idf, vectors);
  }

  /** The same, with other inverse document frequencies. */
  @Internal
  public void add(int[] text, IntToDoubleFunction idfOf, Vectors.Builder vectors) {
    int[] terms = text.clone();
    Arrays.sort(terms);
    double[] weights = new double[terms.length];
    int distinct = 0;
    for (int from = 0, to = 0; from < terms.length; from = to) {
      while (to < terms.length && terms[to] == terms[from]) {
        to++;
      }
      terms[distinct] = terms[from];
      weights[distinct] =
          idfOf.applyAsDouble(terms[from]) * (to - from == 1 ? 1 : 1 + StrictMath.log(to - from));
      distinct++;
    }
    double squares = 0;
    for (int i = 0; i < distinct; i++) {
      squares += weights[i] * weights[i];
    }
    double length = Math.sqrt(squares);
    for (int i = 0; i < distinct; i++) {
      if (shared.get(terms[i])) {
        vectors.add(terms[i], (float) (weights[i] / length));
      }
    }
    vectors.endRow();
  }

  /** Of all articles, those that have the term. */
  @Internal
  public double share(int term) {
    return shares[term];
  }

  @Internal
  public double idf(int term) {
    return idf[term];
  }
}
