package dev.newsmill.ldatrends.gibbs;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Finds the topics whose articles fall most clearly into two groups. */
final class TopicSplitter {
  /** An article with fewer tokens in a topic says little about it, and stays where it is. */
  private static final int MIN_TOKENS = 3;

  private static final int STEPS = 8;

  /** {@code leaving} has the articles of the new topic, by {@link LocalShards#articleOf}. */
  record Split(int topic, BitSet leaving, double gain) {}

  private TopicSplitter() {}

  static List<Split> best(
      LocalShards local, int topicCount, int limit, long seed, Workers workers) {
    List<LongArrayList> tokens = Stream.generate(LongArrayList::new).limit(topicCount).toList();
    for (Shard shard : local.shards) {
      short[] topicOfToken = local.assignments.get(shard.index).topicOfToken;
      for (int word = 0; word < shard.wordCount(); word++) {
        for (int token = shard.wordStarts[word]; token < shard.wordStarts[word + 1]; token++) {
          tokens.get(topicOfToken[token]).add((long) local.articleOf(shard, token) << 32 | word);
        }
      }
    }
    return workers
        .map(topicCount, topic -> split(topic, byArticle(tokens.get(topic)), seed))
        .stream()
        .sorted(Comparator.comparingDouble(split -> -split.gain()))
        .limit(limit)
        .toList();
  }

  // A counting sort, which keeps each article's words in their order.
  private static long[] byArticle(LongArrayList tokens) {
    int articles = 0;
    for (int i = 0; i < tokens.size(); i++) {
      articles = Math.max(articles, (int) (tokens.buffer[i] >> 32) + 1);
    }
    int[] next = new int[articles + 1];
    for (int i = 0; i < tokens.size(); i++) {
      next[(int) (tokens.buffer[i] >> 32) + 1]++;
    }
    for (int article = 0; article < articles; article++) {
      next[article + 1] += next[article];
    }
    long[] sorted = new long[tokens.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[next[(int) (tokens.buffer[i] >> 32)]++] = tokens.buffer[i];
    }
    return sorted;
  }

  /** Each of the tokens has its article in the upper half, and its word in the lower. */
  private static Split split(int topic, long[] tokens, long seed) {
    IntIntHashMap ownNumbers = new IntIntHashMap();
    IntArrayList articles = new IntArrayList();
    List<int[]> parts = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= tokens.length; end++) {
      if (end < tokens.length && tokens[end] >> 32 == tokens[start] >> 32) {
        continue;
      }
      if (end - start >= MIN_TOKENS) {
        int[] words = new int[end - start];
        for (int i = 0; i < words.length; i++) {
          words[i] = ownNumbers.putOrAdd((int) tokens[start + i], ownNumbers.size(), 0);
        }
        articles.add((int) (tokens[start] >> 32));
        parts.add(words);
      }
      start = end;
    }
    SphericalKMeans clusters =
        new SphericalKMeans(parts, ownNumbers.size(), 2, Workers.THIS_THREAD);
    int[] side = clusters.find(new SplittableRandom(seed + topic), STEPS);
    BitSet leaving = new BitSet();
    for (int i = 0; i < side.length; i++) {
      leaving.set(articles.get(i), side[i] == 1);
    }
    return new Split(topic, leaving, clusters.fit(side) - clusters.fit(new int[side.length]));
  }
}
