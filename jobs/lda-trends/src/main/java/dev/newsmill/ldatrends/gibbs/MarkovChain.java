package dev.newsmill.ldatrends.gibbs;

import static java.util.Objects.requireNonNull;

/** One Markov chain: runs rounds of sampling on the shards, and keeps their merged counts. */
final class MarkovChain {
  private final Shards shards;
  private final long seed;
  private WordTopics counts;
  private int rounds;

  /** {@code counts} are those of the shards as they stand. */
  MarkovChain(Shards shards, WordTopics counts, long seed) {
    this.shards = shards;
    this.counts = counts;
    this.seed = seed;
  }

  void sweep(Priors priors, int times) {
    for (int i = 0; i < times; i++) {
      run(priors, false);
    }
  }

  PriorEstimator sweepAndMeasure(Priors priors) {
    ArticleHistograms articles = requireNonNull(run(priors, true).articles);
    return new PriorEstimator(counts, articles);
  }

  WordTopics counts() {
    return counts;
  }

  int rounds() {
    return rounds;
  }

  private Counts run(Priors priors, boolean measured) {
    Counts changes = shards.next(new Round(seed, ++rounds, counts, priors, measured));
    counts = changes.words;
    return changes;
  }
}
