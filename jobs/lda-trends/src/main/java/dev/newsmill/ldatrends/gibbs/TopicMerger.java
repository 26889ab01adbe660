package dev.newsmill.ldatrends.gibbs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** Merges the pairs of topics whose merging costs the least likelihood. */
final class TopicMerger {
  private record Pair(int high, int low, double gain) {}

  /** By the higher topic, then by the lower. */
  private final double[][] gains;

  private final int[] topics;
  private final int[] counts;

  private TopicMerger(int topicCount) {
    gains = IntStream.range(0, topicCount).mapToObj(double[]::new).toArray(double[][]::new);
    topics = new int[topicCount];
    counts = new int[topicCount];
  }

  /** Each topic's new number, below {@code wanted}. The priors must be symmetric. */
  static int[] merge(WordTopics words, LocalShards local, Priors priors, int wanted) {
    TopicMerger joiner = new TopicMerger(words.topicCount());
    joiner.addWords(words, new LogRising(priors.beta));
    LogRising alpha = new LogRising(priors.alpha[0]);
    for (int i = 0; i < local.shards.size(); i++) {
      joiner.addArticles(local.shards.get(i), local.assignments.get(i).lists, alpha);
    }
    return numbers(
        joiner.pairs(words, priors.beta * words.wordCount()), words.topicCount(), wanted);
  }

  private void addWords(WordTopics words, LogRising beta) {
    for (int word = 0; word < words.wordCount(); word++) {
      int size = 0;
      for (int cell = words.starts[word]; cell < words.starts[word + 1]; cell++) {
        topics[size] = words.topics[cell];
        counts[size++] = words.counts[cell];
      }
      addRow(size, beta);
    }
  }

  private void addArticles(Shard shard, int[] lists, LogRising alpha) {
    for (int article = 0; article < shard.articleCount(); article++) {
      int size = 0;
      for (int at = shard.listStarts[article]; lists[at] != 0; at++) {
        topics[size] = lists[at] & ArticleTopicLists.TOPIC_MASK;
        counts[size++] = lists[at] >>> ArticleTopicLists.TOPIC_BITS;
      }
      addRow(size, alpha);
    }
  }

  private void addRow(int size, LogRising prior) {
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        gains[Math.max(topics[a], topics[b])][Math.min(topics[a], topics[b])] +=
            prior.of(counts[a] + counts[b]) - prior.of(counts[a]) - prior.of(counts[b]);
      }
    }
  }

  private List<Pair> pairs(WordTopics words, double betaSum) {
    LogRising size = new LogRising(betaSum);
    List<Pair> pairs = new ArrayList<>();
    for (int high = 0; high < gains.length; high++) {
      for (int low = 0; low < high; low++) {
        long first = words.totals[high];
        long second = words.totals[low];
        double loss = size.of(first + second) - size.of(first) - size.of(second);
        pairs.add(new Pair(high, low, gains[high][low] - loss));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.gain()));
    return pairs;
  }

  // A topic merges with at most one other, since the gains of a merged topic are not known.
  private static int[] numbers(List<Pair> bestFirst, int topicCount, int wanted) {
    int[] partner = IntStream.range(0, topicCount).toArray();
    int left = topicCount;
    for (Pair pair : bestFirst) {
      if (left > wanted
          && partner[pair.high()] == pair.high()
          && partner[pair.low()] == pair.low()) {
        partner[pair.high()] = pair.low();
        partner[pair.low()] = pair.high();
        left--;
      }
    }
    int[] numbers = new int[topicCount];
    int next = 0;
    for (int topic = 0; topic < topicCount; topic++) {
      numbers[topic] = partner[topic] < topic ? numbers[partner[topic]] : next++;
    }
    return numbers;
  }

  /** ln Γ(prior + n) - ln Γ(prior). */
  private static final class LogRising {
    private final double prior;
    private final double[] small = new double[1 << 14];

    LogRising(double prior) {
      this.prior = prior;
      for (int n = 1; n < small.length; n++) {
        small[n] = small[n - 1] + StrictMath.log(prior + n - 1);
      }
    }

    double of(long n) {
      return n < small.length ? small[(int) n] : Gamma.logGamma(prior + n) - Gamma.logGamma(prior);
    }
  }
}
