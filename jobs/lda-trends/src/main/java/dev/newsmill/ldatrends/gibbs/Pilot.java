package dev.newsmill.ldatrends.gibbs;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds the sampler's start on a sample. A random start often leaves one subject in two topics and
 * two in one, which no sweep undoes. So topics begin as clusters of articles, and are then mended a
 * few times: the least uniform are split, and as many of the closest pairs joined.
 */
public final class Pilot {
  private static final int MOST_TRIES = 3;
  private static final int TOPICS_FOR_ALL_TRIES = 30;
  private static final int CLUSTERING_STEPS = 10;
  private static final int FIRST_SWEEPS = 20;
  private static final int MENDINGS = 3;
  private static final int TOPICS_PER_SPLIT = 5;
  private static final int SWEEPS_AFTER_SPLITTING = 10;
  private static final int SWEEPS_AFTER_JOINING = 4;

  private final int topicCount;
  private final int splitCount;
  private final Workers workers;
  private final LocalShards local;
  private final Clusters clusters;
  private final SplittableRandom random;

  /** Chooses a token's new topic. */
  private interface Relabelling {
    int topic(Shard shard, int token);
  }

  private Pilot(List<int[]> articles, int wordCount, int topicCount, long seed, Workers workers) {
    this.topicCount = topicCount;
    this.workers = workers;
    random = new SplittableRandom(seed);
    splitCount = (topicCount + TOPICS_PER_SPLIT - 1) / TOPICS_PER_SPLIT;
    local = LocalShards.dealt(articles, wordCount, topicCount + splitCount, workers);
    clusters = new Clusters(articles, wordCount, topicCount, workers);
  }

  /** With few topics, which are cheap and easy to get wrong, it is the likeliest of some tries. */
  public static WordTopics run(
      List<int[]> articles, int wordCount, int topicCount, long seed, Workers workers) {
    Pilot pilot = new Pilot(articles, wordCount, topicCount, seed, workers);
    Priors priors = warm(topicCount);
    Fit best = pilot.attempt().sweepAndMeasure(priors);
    for (int i = 1; i < Math.min(MOST_TRIES, TOPICS_FOR_ALL_TRIES / topicCount); i++) {
      Fit next = pilot.attempt().sweepAndMeasure(priors);
      best = next.logLikelihood(priors) > best.logLikelihood(priors) ? next : best;
    }
    return best.words;
  }

  private Chain attempt() {
    int[] clusterOf = clusters.find(random, CLUSTERING_STEPS);
    Chain chain =
        restart(
            topicCount, FIRST_SWEEPS, (shard, token) -> clusterOf[local.articleOf(shard, token)]);
    for (int i = 0; i < MENDINGS; i++) {
      chain = split();
      while (chain.counts().topicCount() > topicCount) {
        chain = join(chain.counts());
      }
    }
    return chain;
  }

  private Chain split() {
    List<Splitter.Split> splits =
        Splitter.best(local, topicCount, splitCount, random.nextLong(), workers);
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
  private Chain join(WordTopics counts) {
    int topics = counts.topicCount() - Math.max(1, (counts.topicCount() - topicCount) * 2 / 3);
    int[] joined = Joiner.join(counts, local, warm(counts.topicCount()), topics);
    List<Assignment> before = local.assignments;
    return restart(
        topics,
        topics == topicCount ? SWEEPS_AFTER_JOINING : 0,
        (shard, token) -> joined[before.get(shard.index).topicOfToken[token]]);
  }

  private Chain restart(int topics, int sweeps, Relabelling relabelling) {
    Counts all =
        local.assign(
            index -> {
              Shard shard = local.shards.get(index);
              return Assignment.of(shard, topics, (word, token) -> relabelling.topic(shard, token));
            });
    Chain chain = new Chain(local, all.words, random.nextLong());
    chain.sweep(warm(topics), sweeps);
    return chain;
  }

  private static Priors warm(int topics) {
    return Priors.warm(topics, 1);
  }
}
