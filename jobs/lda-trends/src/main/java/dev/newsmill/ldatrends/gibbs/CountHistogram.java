package dev.newsmill.ldatrends.gibbs;

import com.carrotsearch.hppc.IntLongHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** How often each count above zero occurs. The likelihood and the priors need no more. */
final class CountHistogram implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Up to this gap, adding terms one by one is quicker than the digamma function. */
  private static final int SHORT_GAP = 64;

  private final int[] values;
  private final long[] times;

  private CountHistogram(int[] values, long[] times) {
    this.values = values;
    this.times = times;
  }

  CountHistogram plus(CountHistogram other) {
    Builder sum = new Builder();
    for (CountHistogram part : new CountHistogram[] {this, other}) {
      for (int i = 0; i < part.values.length; i++) {
        sum.add(part.values[i], part.times[i]);
      }
    }
    return sum.build();
  }

  /** The sum, over all counts n, of ln Γ(prior + n) - ln Γ(prior). */
  double logRising(double prior) {
    double atZero = Gamma.logGamma(prior);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += times[i] * (Gamma.logGamma(prior + values[i]) - atZero);
    }
    return sum;
  }

  /** The derivative of {@link #logRising}. */
  double logRisingDerivative(double prior) {
    double sum = 0;
    double rise = 0;
    int reached = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] - reached > SHORT_GAP) {
        rise += Gamma.digamma(prior + values[i]) - Gamma.digamma(prior + reached);
        reached = values[i];
      }
      for (; reached < values[i]; reached++) {
        rise += 1 / (prior + reached);
      }
      sum += times[i] * rise;
    }
    return sum;
  }

  static final class Builder {
    private final long[] small = new long[256];
    private final IntLongHashMap large = new IntLongHashMap();

    void add(int value, long times) {
      if (value < small.length) {
        small[value] += times;
      } else {
        large.addTo(value, times);
      }
    }

    CountHistogram build() {
      for (int value = 1; value < small.length; value++) {
        if (small[value] > 0) {
          large.put(value, small[value]);
        }
      }
      int[] values = large.keys().toArray();
      Arrays.sort(values);
      return new CountHistogram(values, Arrays.stream(values).mapToLong(large::get).toArray());
    }
  }
}
