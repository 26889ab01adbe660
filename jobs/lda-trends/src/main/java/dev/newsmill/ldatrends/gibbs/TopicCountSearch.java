package dev.newsmill.ldatrends.gibbs;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.model.Inference;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.topics.LikelihoodCurve;
import dev.newsmill.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Measures the held-out likelihood for many numbers of topics. One chain starts with too many
 * topics and merges the closest step by step, which costs about as much as training one model.
 */
@Internal
public final class TopicCountSearch {
  private static final int FIRST_MAX_TOPICS = 160;
  private static final int GROWTH = 3;
  private static final int ARTICLES_PER_TOPIC = 2;
  private static final int FOLDS = 5;

  /** A small sample is cheap and noisy, so it goes through more folds, up to so many tokens. */
  private static final int TOKENS_FOR_ALL_FOLDS = 250_000;

  private static final int MAX_HELD_OUT_TOKENS = 100_000;
  private static final int FIRST_SWEEPS = 20;
  private static final int SWEEPS_PER_STEP = 5;
  private static final double MERGED_SHARE = 0.13;
  private static final double WARMTH = 0.5;

  /**
   * A split of the articles. Of each held-out one, every other term gives its topics, and the rest
   * are predicted.
   */
  private record Fold(List<int[]> training, List<int[]> heldOut) {}

  private final List<int[]> articles = new ArrayList<>();
  private final List<Fold> folds;
  private final Vocabulary vocabulary;
  private final long seed;
  private final Workers workers;

  /** Copies must lie side by side in the sample. One is kept, so that none predicts another. */
  public TopicCountSearch(List<int[]> sample, Vocabulary vocabulary, long seed, Workers workers) {
    this.vocabulary = vocabulary;
    this.seed = seed;
    this.workers = workers;
    long tokens = 1;
    for (int[] terms : sample) {
      boolean isCopy =
          !articles.isEmpty() && Arrays.equals(terms, articles.get(articles.size() - 1));
      if (terms.length > 1 && !isCopy) {
        articles.add(terms);
        tokens += terms.length;
      }
    }
    Collections.shuffle(articles, new Random(seed));
    int heldOut =
        (int) (articles.size() * Math.min(1.0 / FOLDS, (double) MAX_HELD_OUT_TOKENS / tokens));
    folds =
        IntStream.range(0, (int) Math.max(1, Math.min(FOLDS, TOKENS_FOR_ALL_FOLDS / tokens)))
            .mapToObj(fold -> fold(fold * heldOut, (fold + 1) * heldOut))
            .toList();
  }

  /** Whether there are articles enough to compare a few numbers. */
  public boolean isPossible() {
    return !folds.get(0).heldOut().isEmpty() && maxTopics() >= LikelihoodCurve.MIN_RANGE;
  }

  /** Tells {@code progress} each number as it is tried. */
  public LikelihoodCurve run(IntConsumer progress) {
    int topics = Math.min(FIRST_MAX_TOPICS, maxTopics());
    LikelihoodCurve curve = curve(topics, progress);
    while (curve.isStillSteep() && topics < maxTopics()) {
      topics = Math.min(GROWTH * topics, maxTopics());
      curve = curve(topics, progress);
    }
    return curve;
  }

  private Fold fold(int from, int until) {
    List<int[]> training = new ArrayList<>(articles);
    training.subList(from, until).clear();
    return new Fold(training, articles.subList(from, until));
  }

  private int maxTopics() {
    return Math.min(Sampler.MOST_TOPICS, folds.get(0).training().size() / ARTICLES_PER_TOPIC);
  }

  private LikelihoodCurve curve(int maxTopics, IntConsumer progress) {
    NavigableMap<Integer, Double> means = new TreeMap<>();
    for (Fold fold : folds) {
      progress.accept(maxTopics);
      Pilot pilot = new Pilot(fold.training(), vocabulary.size(), maxTopics, seed, workers);
      MarkovChain chain = pilot.clustered();
      chain.sweep(Priors.warm(maxTopics, WARMTH), FIRST_SWEEPS);
      means.merge(maxTopics, likelihood(chain, fold.heldOut()) / folds.size(), Double::sum);
      for (int topics = maxTopics; topics > 1; ) {
        topics -= Math.max(1, (int) Math.round(MERGED_SHARE * topics));
        progress.accept(topics);
        chain = pilot.merge(chain.counts(), topics, 0);
        means.merge(topics, likelihood(chain, fold.heldOut()) / folds.size(), Double::sum);
      }
    }
    return new LikelihoodCurve(means);
  }

  /** In nats a token, after a few more sweeps. */
  private double likelihood(MarkovChain chain, List<int[]> heldOut) {
    Priors used = Priors.warm(chain.counts().topicCount(), WARMTH);
    chain.sweep(used, SWEEPS_PER_STEP);
    PriorEstimator fit = chain.sweepAndMeasure(used);
    Priors best = new Priors(fit.bestAlpha(used.alpha), fit.bestBeta(used.beta));
    TopicModel model = Sampler.model(chain.counts(), 1, best, vocabulary);
    List<Double> byArticle =
        workers.map(
            heldOut.size(),
            i ->
                Inference.logLikelihood(
                    model,
                    Inference.mix(model, everyOther(heldOut.get(i), 0)),
                    everyOther(heldOut.get(i), 1)));
    return byArticle.stream().mapToDouble(it -> it).sum()
        / heldOut.stream().mapToLong(terms -> terms.length / 2).sum();
  }

  private static int[] everyOther(int[] terms, int first) {
    return IntStream.iterate(first, i -> i < terms.length, i -> i + 2).map(i -> terms[i]).toArray();
  }
}
