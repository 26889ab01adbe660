package dev.newsmill.ldatrends.gibbs;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** How well priors explain the counts of one moment, and which would explain them best. */
final class Fit {
  private static final int STEPS = 20;
  private static final double LEAST_PRIOR = 1e-4;

  final WordTopics words;
  private final ArticleCounts articles;
  private final Histogram cells;

  Fit(WordTopics words, ArticleCounts articles) {
    this.words = words;
    this.articles = articles;
    Histogram.Builder builder = new Histogram.Builder();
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
      double all = articles.lengths().slope(Arrays.stream(alpha).sum());
      for (int topic = 0; topic < alpha.length; topic++) {
        double own = articles.byTopic().get(topic).slope(alpha[topic]);
        alpha[topic] = Math.max(LEAST_PRIOR, alpha[topic] * own / all);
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
      beta = Math.max(LEAST_PRIOR, beta * cells.slope(beta) / (all * words.wordCount()));
    }
    return beta;
  }
}
