package dev.newsmill.ldatrends.gibbs;

/**
 * The sparse article-topic counts, as a short list for each article in one array. An entry packs a
 * count above a topic, and a zero ends the list. Large counts move to the front, where a draw looks
 * first.
 */
final class ArticleTopicLists {
  static final int TOPIC_BITS = 11;
  static final int TOPIC_MASK = (1 << TOPIC_BITS) - 1;
  static final int ONE = 1 << TOPIC_BITS;
  static final int MAX_TOKENS = 1_000_000;

  private ArticleTopicLists() {}

  static int listLength(int tokens, int topicCount) {
    return Math.min(tokens, topicCount) + 1;
  }

  static void increment(int[] lists, int list, int topic) {
    int at = list;
    while (lists[at] != 0 && (lists[at] & TOPIC_MASK) != topic) {
      at++;
    }
    int entry = (lists[at] | topic) + ONE;
    if (at > list && lists[at - 1] < entry) {
      lists[at] = lists[at - 1];
      at--;
    }
    lists[at] = entry;
  }

  /** {@code at} is the place of the topic's entry, and {@code last} that of the list's last. */
  static void decrement(int[] lists, int at, int last) {
    int entry = lists[at] - ONE;
    if (entry >= ONE) {
      lists[at] = entry;
    } else {
      lists[at] = lists[last];
      lists[last] = 0;
    }
  }
}
