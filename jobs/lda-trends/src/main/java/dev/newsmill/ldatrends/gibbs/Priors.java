package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The Dirichlet priors of LDA: alpha, one for each topic, on an article's topics; and a single beta
 * on a topic's words.
 */
public final class Priors implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double DEFAULT_ALPHA_SUM = 5;
  private static final double DEFAULT_BETA = 0.01;
  private static final double WARM_FACTOR = 6;

  final double[] alpha;
  final double beta;

  Priors(double[] alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  /** MALLET's defaults. */
  static Priors defaults(int topicCount) {
    return warm(topicCount, 0);
  }

  /**
   * Larger priors for annealing, under which tokens change topic freely; {@code warmth} is from 0
   * to 1.
   */
  static Priors warm(int topicCount, double warmth) {
    return symmetric(
        topicCount,
        DEFAULT_ALPHA_SUM / topicCount * StrictMath.pow(WARM_FACTOR, warmth),
        DEFAULT_BETA * StrictMath.pow(WARM_FACTOR, warmth));
  }

  static Priors symmetric(int topicCount, double alpha, double beta) {
    double[] alphas = new double[topicCount];
    Arrays.fill(alphas, alpha);
    return new Priors(alphas, beta);
  }

  double alphaSum() {
    return Arrays.stream(alpha).sum();
  }
}
