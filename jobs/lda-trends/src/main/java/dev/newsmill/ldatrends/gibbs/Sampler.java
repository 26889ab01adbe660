package dev.newsmill.ldatrends.gibbs;

import dev.newsmill.ldatrends.model.TermRow;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collapsed Gibbs sampler for LDA over a whole corpus. Each {@link #step} runs a few sweeps, and
 * {@link #finish} gives the model.
 */
public final class Sampler {
  public static final int MOST_TOPICS = 1500;

  private static final int SWEEPS_PER_STEP = 10;
  private static final int COOLING_STEPS = 4;
  private static final int CONVERGENCE_STEPS = 5;

  /** In nats a token, over {@link #CONVERGENCE_STEPS}. */
  private static final double MIN_GAIN = 0.01;

  private final MarkovChain chain;
  private final boolean optimisesPriors;
  private final List<Double> likelihoods = new ArrayList<>();
  private Priors priors;

  /** {@code start} comes from the {@link Pilot}. */
  public Sampler(Shards shards, WordTopics start, long seed, boolean optimisesPriors) {
    this.optimisesPriors = optimisesPriors;
    priors = Priors.defaults(start.topicCount());
    chain =
        new MarkovChain(shards, shards.first(new Round(seed, 0, start, priors, false)).words, seed);
  }

  public void step() {
    double warmth = 1 - (double) likelihoods.size() / COOLING_STEPS;
    Priors used = warmth > 0 ? Priors.warm(priors.alpha.length, warmth) : priors;
    chain.sweep(used, SWEEPS_PER_STEP - 1);
    PriorEstimator fit = chain.sweepAndMeasure(used);
    if (optimisesPriors && warmth <= 0) {
      priors = new Priors(fit.bestAlpha(priors.alpha), fit.bestBeta(priors.beta));
    }
    likelihoods.add(fit.logLikelihood(priors));
  }

  public boolean hasLevelledOff() {
    int earlier = likelihoods.size() - 1 - CONVERGENCE_STEPS;
    return earlier >= COOLING_STEPS && logLikelihood() - likelihoods.get(earlier) < MIN_GAIN;
  }

  /** ln p(words, topics) for each token, after the last step. */
  public double logLikelihood() {
    return likelihoods.get(likelihoods.size() - 1);
  }

  public int sweeps() {
    return chain.rounds();
  }

  /** Averages the counts of a few more sweeps, which takes out the noise of any one. */
  public TopicModel finish(Vocabulary vocabulary) {
    WordTopics sum = chain.counts();
    for (int i = 1; i < SWEEPS_PER_STEP; i++) {
      chain.sweep(priors, 1);
      sum = WordTopics.sum(List.of(sum, chain.counts()));
    }
    return model(sum, SWEEPS_PER_STEP, priors, vocabulary);
  }

  /** {@code sum} has the counts of so many sweeps. */
  static TopicModel model(WordTopics sum, int sweeps, Priors priors, Vocabulary vocabulary) {
    List<TermRow> rows = new ArrayList<>();
    for (int word = 0; word < sum.wordCount(); word++) {
      rows.add(row(sum, sweeps, word));
    }
    return new TopicModel(vocabulary, rows, priors.alpha, priors.beta);
  }

  private static TermRow row(WordTopics sum, int sweeps, int word) {
    int[] cells = IntStream.range(sum.starts[word], sum.starts[word + 1]).toArray();
    return new TermRow(
        1,
        IntStream.of(cells).map(cell -> sum.topics[cell]).toArray(),
        IntStream.of(cells).mapToDouble(c -> (double) sum.counts[c] / sweeps).toArray());
  }
}
