package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.SplittableRandom;

/** Topic assignments: the topic of each token of a shard after one round. */
public final class Assignment implements Serializable {
  private static final long serialVersionUID = 1L;

  final short[] topicOfToken;

  /** See {@link ArticleTopicLists}. */
  final int[] lists;

  private final Counts changes;

  /** Chooses a token's topic. */
  interface Choice {
    int topic(int word, int token);
  }

  private Assignment(short[] topicOfToken, int[] lists, Counts changes) {
    this.topicOfToken = topicOfToken;
    this.lists = lists;
    this.changes = changes;
  }

  /** Assigns each word's tokens to the topics in proportion to the round's counts. */
  public static Assignment first(Shard shard, Round round) {
    SplittableRandom random = round.randomFor(shard);
    WordTopics counts = round.counts();
    return of(shard, counts.topicCount(), (word, token) -> counts.drawTopic(word, random));
  }

  static Assignment of(Shard shard, int topicCount, Choice choice) {
    short[] topicOfToken = new short[shard.listOfToken.length];
    int[] lists = new int[shard.listStarts[shard.articleCount()]];
    WordTopics.Builder counts = new WordTopics.Builder(shard.wordCount(), topicCount, 0);
    for (int word = 0; word < shard.wordCount(); word++) {
      for (int token = shard.wordStarts[word]; token < shard.wordStarts[word + 1]; token++) {
        int topic = choice.topic(word, token);
        topicOfToken[token] = (short) topic;
        ArticleTopicLists.increment(lists, shard.listOfToken[token], topic);
        counts.add(topic, 1);
      }
      counts.endWord();
    }
    return new Assignment(topicOfToken, lists, new Counts(counts.build(), null));
  }

  /** Leaves this one as it is. */
  public Assignment next(Shard shard, Round round) {
    Assignment copy = new Assignment(topicOfToken.clone(), lists.clone(), changes);
    WordTopics moved =
        copy.sweep(shard, round.counts(), round.priors(), round.randomFor(shard)).run(0, 1);
    ArticleHistograms articles =
        round.measured() ? ArticleHistograms.of(shard, copy.lists, moved.topicCount()) : null;
    return new Assignment(copy.topicOfToken, copy.lists, new Counts(moved, articles));
  }

  /** A sweep that writes over this assignment. What it moves is not in {@link #changes}. */
  GibbsSweep sweep(Shard shard, WordTopics counts, Priors priors, SplittableRandom random) {
    return new GibbsSweep(shard, counts, priors, topicOfToken, lists, random);
  }

  /** Since the assignment before; for the first, since nothing. */
  public Counts changes() {
    return changes;
  }
}
