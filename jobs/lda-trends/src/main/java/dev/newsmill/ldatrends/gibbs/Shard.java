package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.List;

/**
 * A partition of the corpus: the tokens of some articles, ordered by word. It is immutable, and the
 * tokens' topics are in an {@link Assignment}.
 */
public final class Shard implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int TOKENS_FOR_ONE_SHARD = 50_000;
  private static final int TOKENS_IN_CACHE = 400_000;
  private static final int MAX_SMALL_SHARDS = 64;
  private static final int MAX_TOKENS = 8_000_000;

  final int index;

  /** The tokens of word w are those from wordStarts[w] up to wordStarts[w + 1]. */
  final int[] wordStarts;

  /** For each token, where the {@link ArticleTopicLists} of its article begin. */
  final int[] listOfToken;

  /** The same for each article, and then the end of the last. */
  final int[] listStarts;

  /** Of an article with more than {@link ArticleTopicLists#MAX_TOKENS}, it takes so many. */
  public Shard(int index, List<int[]> articles, int wordCount, int topicCount) {
    this.index = index;
    wordStarts = new int[wordCount + 1];
    listStarts = new int[articles.size() + 1];
    for (int article = 0; article < articles.size(); article++) {
      int[] words = articles.get(article);
      for (int i = 0; i < length(words); i++) {
        wordStarts[words[i] + 1]++;
      }
      listStarts[article + 1] =
          listStarts[article] + ArticleTopicLists.listLength(length(words), topicCount);
    }
    for (int word = 0; word < wordCount; word++) {
      wordStarts[word + 1] += wordStarts[word];
    }
    listOfToken = new int[wordStarts[wordCount]];
    int[] next = wordStarts.clone();
    for (int article = 0; article < articles.size(); article++) {
      int[] words = articles.get(article);
      for (int i = 0; i < length(words); i++) {
        listOfToken[next[words[i]]++] = listStarts[article];
      }
    }
  }

  /**
   * How many shards a corpus gets, whatever the cores. Small ones stay in a core's cache, but each
   * sends its changes in every round, so past some number they grow instead.
   */
  public static int countFor(long tokens) {
    if (tokens < TOKENS_FOR_ONE_SHARD) {
      return 1;
    }
    long inFours = (tokens / (4L * TOKENS_IN_CACHE) + 1) * 4;
    return Math.toIntExact(Math.max(Math.min(inFours, MAX_SMALL_SHARDS), tokens / MAX_TOKENS));
  }

  int wordCount() {
    return wordStarts.length - 1;
  }

  int articleCount() {
    return listStarts.length - 1;
  }

  private static int length(int[] words) {
    return Math.min(words.length, ArticleTopicLists.MAX_TOKENS);
  }
}
