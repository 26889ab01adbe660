package dev.newsmill.ldatrends.gibbs;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Initialises the sampler from a sample of the corpus.
 *
 * <p>A random start often leaves one subject in two topics and two subjects in one, which further
 * sweeps do not undo. So the topics begin as k-means clusters of articles, and go through a few
 * split-merge rounds: the least uniform topics are split, and as many of the closest pairs are
 * merged.
 */
public final class Pilot {
  private static final int MAX_TRIES = 3;
  private static final int TOPICS_FOR_ALL_TRIES = 30;
  private static final int CLUSTERING_STEPS = 10;
  private static final int FIRST_SWEEPS = 20;
  private static final int SPLIT_MERGE_ROUNDS = 3;
  private static final int TOPICS_PER_SPLIT = 5;
  private static final int SWEEPS_AFTER_SPLITTING = 10;
  private static final int SWEEPS_AFTER_MERGING = 4;

  private final int topicCount;
  private final int splitCount;
  private final Workers workers;
  private final LocalShards local;
  private final SphericalKMeans clusters;
  private final SplittableRandom random;

  /** Chooses a token's new topic. */
  private interface Relabelling {
    int topic(Shard shard, int token);
  }

  Pilot(List<int[]> articles, int wordCount, int topicCount, long seed, Workers workers) {
    this.topicCount = topicCount;
    this.workers = workers;
    random = new SplittableRandom(seed);
    splitCount = (topicCount + TOPICS_PER_SPLIT - 1) / TOPICS_PER_SPLIT;
    local = LocalShards.roundRobin(articles, wordCount, topicCount + splitCount, workers);
    clusters = new SphericalKMeans(articles, wordCount, topicCount, workers);
  }

  /** With few topics, which are cheap and easy to get wrong, it is the likeliest of some tries. */
  public static WordTopics run(
      List<int[]> articles, int wordCount, int topicCount, long seed, Workers workers) {
    Pilot pilot = new Pilot(articles, wordCount, topicCount, seed, workers);
    Priors priors = warm(topicCount);
    PriorEstimator best = pilot.attempt().sweepAndMeasure(priors);
    for (int i = 1; i < Math.min(MAX_TRIES, TOPICS_FOR_ALL_TRIES / topicCount); i++) {
      PriorEstimator next = pilot.attempt().sweepAndMeasure(priors);
      best = next.logLikelihood(priors) > best.logLikelihood(priors) ? next : best;
    }
    return best.words;
  }

  private MarkovChain attempt() {
    MarkovChain chain = clustered();
    for (int i = 0; i < SPLIT_MERGE_ROUNDS; i++) {
      chain = split();
      while (chain.counts().topicCount() > topicCount) {
        chain = merge(chain.counts());
      }
    }
    return chain;
  }

  /** The topics as k-means clusters of the articles, after the first sweeps. */
  MarkovChain clustered() {
    int[] clusterOf = clusters.find(random, CLUSTERING_STEPS);
    return restart(
        topicCount, FIRST_SWEEPS, (shard, token) -> clusterOf[local.articleOf(shard, token)]);
  }

  private MarkovChain split() {
    List<TopicSplitter.Split> splits =
        TopicSplitter.best(local, topicCount, splitCount, random.nextLong(), workers);
    BitSet[] leaving = new BitSet[topicCount];
    int[] newTopic = new int[topicCount];
    for (int i = 0; i < splitCount; i++) {
      leaving[splits.get(i).topic()] = splits.get(i).leaving();
      newTopic[splits.get(i).topic()] = topicCount + i;
    }
    List<Assignment> before = local.assignments;
    return restart(
        topicCount + splitCount,
        SWEEPS_AFTER_SPLITTING,
        (shard, token) -> {
          int topic = before.get(shard.index).topicOfToken[token];
          boolean leaves =
              leaving[topic] != null && leaving[topic].get(local.articleOf(shard, token));
          return leaves ? newTopic[topic] : topic;
        });
  }

  // Not all at once: a topic takes one partner at a time, which would leave poor pairs for last.
  private MarkovChain merge(WordTopics counts) {
    int topics = counts.topicCount() - Math.max(1, (counts.topicCount() - topicCount) * 2 / 3);
    return merge(counts, topics, topics == topicCount ? SWEEPS_AFTER_MERGING : 0);
  }

  /** Merges the closest pairs of the latest chain's topics, of which at least half must remain. */
  MarkovChain merge(WordTopics counts, int topics, int sweeps) {
    int[] joined = TopicMerger.merge(counts, local, warm(counts.topicCount()), topics);
    List<Assignment> before = local.assignments;
    return restart(
        topics, sweeps, (shard, token) -> joined[before.get(shard.index).topicOfToken[token]]);
  }

  private MarkovChain restart(int topics, int sweeps, Relabelling relabelling) {
    Counts all =
        local.assign(
            index -> {
              Shard shard = local.shards.get(index);
              return Assignment.of(shard, topics, (word, token) -> relabelling.topic(shard, token));
            });
    MarkovChain chain = new MarkovChain(local, all.words, random.nextLong());
    chain.sweep(warm(topics), sweeps);
    return chain;
  }

  private static Priors warm(int topics) {
    return Priors.warm(topics, 1);
  }
}
