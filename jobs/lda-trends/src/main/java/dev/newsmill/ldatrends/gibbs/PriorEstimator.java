package dev.newsmill.ldatrends.gibbs;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * Hyperparameter estimation: the log-likelihood of the current counts under given Dirichlet priors,
 * and the priors that maximise it.
 */
final class PriorEstimator {
  private static final int STEPS = 20;
  private static final double MIN_PRIOR = 1e-4;

  final WordTopics words;
  private final ArticleHistograms articles;
  private final CountHistogram cells;

  PriorEstimator(WordTopics words, ArticleHistograms articles) {
    this.words = words;
    this.articles = articles;
    CountHistogram.Builder builder = new CountHistogram.Builder();
    for (int count : words.counts) {
      builder.add(count, 1);
    }
    cells = builder.build();
  }

  /** ln p(words, topics | priors), for each token. */
  double logLikelihood(Priors priors) {
    double betaSum = priors.beta * words.wordCount();
    double sum = cells.logRising(priors.beta) - articles.lengths().logRising(priors.alphaSum());
    for (int topic = 0; topic < words.topicCount(); topic++) {
      sum += articles.byTopic().get(topic).logRising(priors.alpha[topic]);
      sum -= Gamma.logGamma(betaSum + words.totals[topic]) - Gamma.logGamma(betaSum);
    }
    return sum / Arrays.stream(words.totals).sum();
  }

  /** Minka's fixed-point iteration. */
  double[] bestAlpha(double[] from) {
    double[] alpha = from.clone();
    for (int step = 0; step < STEPS; step++) {
      double all = articles.lengths().logRisingDerivative(Arrays.stream(alpha).sum());
      for (int topic = 0; topic < alpha.length; topic++) {
        double own = articles.byTopic().get(topic).logRisingDerivative(alpha[topic]);
        alpha[topic] = Math.max(MIN_PRIOR, alpha[topic] * own / all);
      }
    }
    return alpha;
  }

  double bestBeta(double from) {
    double beta = from;
    for (int step = 0; step < STEPS; step++) {
      double betaSum = beta * words.wordCount();
      double all = 0;
      for (long total : words.totals) {
        all += Gamma.digamma(betaSum + total) - Gamma.digamma(betaSum);
      }
      beta =
          Math.max(MIN_PRIOR, beta * cells.logRisingDerivative(beta) / (all * words.wordCount()));
    }
    return beta;
  }
}
