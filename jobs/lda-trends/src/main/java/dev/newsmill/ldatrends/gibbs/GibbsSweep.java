package dev.newsmill.ldatrends.gibbs;

import static dev.newsmill.ldatrends.gibbs.ArticleTopicLists.TOPIC_BITS;
import static dev.newsmill.ldatrends.gibbs.ArticleTopicLists.TOPIC_MASK;

import java.util.SplittableRandom;

/**
 * Draws a new topic for each token of a shard, word by word. A topic's probability is proportional
 * to (its count in the article + alpha) times the word's weight in it. The first part is summed
 * over the few topics of the article, and the second is kept as a running total, so no step goes
 * through all topics.
 */
final class GibbsSweep {
  private final Shard shard;
  private final WordTopics before;
  private final short[] topicOfToken;
  private final int[] lists;
  private final SplittableRandom random;
  private final WordTopics.Builder changes;

  private final float[] alpha;
  private final float beta;

  /** By topic: its tokens, plus beta for each word. */
  private final double[] size;

  /** By topic: 1 / size. */
  private final float[] scale;

  /** By topic: the current word's count. */
  private final int[] count;

  /** By topic: (count + beta) / size. */
  private final float[] weight;

  /** The topics to which the current word has been assigned. */
  private final long[] used;

  private final float[] runningSums;

  /** The sum of alpha * weight over all topics. */
  private double priorMass;

  /** It writes to {@code topicOfToken} and {@code lists}. */
  GibbsSweep(
      Shard shard,
      WordTopics before,
      Priors priors,
      short[] topicOfToken,
      int[] lists,
      SplittableRandom random) {
    this.shard = shard;
    this.before = before;
    this.topicOfToken = topicOfToken;
    this.lists = lists;
    this.random = random;
    int topics = before.topicCount();
    changes = new WordTopics.Builder(shard.wordCount(), topics, topicOfToken.length / 64);
    alpha = new float[topics];
    beta = (float) priors.beta;
    size = new double[topics];
    scale = new float[topics];
    count = new int[topics];
    weight = new float[topics];
    used = new long[(topics + Long.SIZE - 1) / Long.SIZE];
    runningSums = new float[topics];
    for (int topic = 0; topic < topics; topic++) {
      alpha[topic] = (float) priors.alpha[topic];
      resize(topic, before.totals[topic] + priors.beta * shard.wordCount());
      recount(topic, 0);
    }
  }

  /**
   * Takes the words that leave {@code remainder} when divided by {@code divisor}. Gives the
   * changes.
   */
  WordTopics run(int remainder, int divisor) {
    int next = remainder;
    for (int word = 0; word < shard.wordCount(); word++) {
      if (word == next) {
        drawAll(word);
        next += divisor;
      }
      changes.endWord();
    }
    return changes.build();
  }

  private void drawAll(int word) {
    if (shard.wordStarts[word] < shard.wordStarts[word + 1]) {
      load(word);
      for (int token = shard.wordStarts[word]; token < shard.wordStarts[word + 1]; token++) {
        draw(token);
      }
      unload();
    }
  }

  private void load(int word) {
    for (int cell = before.starts[word]; cell < before.starts[word + 1]; cell++) {
      int topic = before.topics[cell];
      used[topic >> 6] |= 1L << topic;
      recount(topic, before.counts[cell]);
    }
  }

  private void unload() {
    for (int i = 0; i < used.length; i++) {
      for (long bits = used[i]; bits != 0; bits &= bits - 1) {
        recount(i << 6 | Long.numberOfTrailingZeros(bits), 0);
      }
      used[i] = 0;
    }
  }

  private void draw(int token) {
    int list = shard.listOfToken[token];
    int old = topicOfToken[token];
    float withToken = weight[old];
    float without = (count[old] - 1 + beta) / (float) (size[old] - 1);
    weight[old] = without;

    float articleMass = 0;
    int length = 0;
    int placeOfOld = 0;
    for (int entry = lists[list]; entry != 0; entry = lists[list + ++length]) {
      int topic = entry & TOPIC_MASK;
      int isOld = ((topic ^ old) - 1) >> 31; // All ones or zero: a branch here would often miss.
      placeOfOld |= isOld & length;
      articleMass += ((entry >>> TOPIC_BITS) + isOld) * weight[topic];
      runningSums[length] = articleMass;
    }
    weight[old] = withToken;

    float mass = articleMass + ((float) priorMass + alpha[old] * (without - withToken));
    float point = (random.nextInt() >>> 8) * 0x1p-24f * mass;
    int topic;
    if (point < articleMass) {
      int place = 0;
      while (runningSums[place] <= point) {
        place++;
      }
      topic = lists[list + place] & TOPIC_MASK;
    } else {
      topic = drawByPrior(point - articleMass, old, without);
    }
    if (topic != old) {
      ArticleTopicLists.decrement(lists, list + placeOfOld, list + length - 1);
      ArticleTopicLists.increment(lists, list, topic);
      topicOfToken[token] = (short) topic;
      move(old, -1);
      move(topic, 1);
    }
  }

  private int drawByPrior(float point, int old, float weightOfOld) {
    float rest = point - alpha[old] * weightOfOld;
    if (rest < 0) {
      return old;
    }
    for (int i = 0; i < used.length; i++) {
      for (long bits = used[i]; bits != 0; bits &= bits - 1) {
        int topic = i << 6 | Long.numberOfTrailingZeros(bits);
        rest -= topic == old ? 0 : alpha[topic] * count[topic] * scale[topic];
        if (rest < 0) {
          return topic;
        }
      }
    }
    // Only beta's small share is left.
    for (int topic = 0; topic < alpha.length; topic++) {
      rest -= topic == old ? 0 : alpha[topic] * beta * scale[topic];
      if (rest < 0) {
        return topic;
      }
    }
    return old;
  }

  private void move(int topic, int tokens) {
    used[topic >> 6] |= 1L << topic;
    resize(topic, size[topic] + tokens);
    recount(topic, count[topic] + tokens);
    changes.add(topic, tokens);
  }

  private void resize(int topic, double newSize) {
    size[topic] = newSize;
    scale[topic] = 1 / (float) newSize;
  }

  private void recount(int topic, int newCount) {
    float newWeight = (newCount + beta) * scale[topic];
    priorMass += alpha[topic] * ((double) newWeight - weight[topic]);
    count[topic] = newCount;
    weight[topic] = newWeight;
  }
}
