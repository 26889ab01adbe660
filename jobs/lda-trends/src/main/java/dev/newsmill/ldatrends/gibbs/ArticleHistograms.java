package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sufficient statistics for estimating alpha: a histogram of the articles' lengths, and for each
 * topic a histogram of its counts in the articles.
 */
record ArticleHistograms(CountHistogram lengths, List<CountHistogram> byTopic)
    implements Serializable {
  static ArticleHistograms of(Shard shard, int[] lists, int topicCount) {
    CountHistogram.Builder lengths = new CountHistogram.Builder();
    List<CountHistogram.Builder> byTopic =
        Stream.generate(CountHistogram.Builder::new).limit(topicCount).toList();
    for (int article = 0; article < shard.articleCount(); article++) {
      int length = 0;
      for (int at = shard.listStarts[article]; lists[at] != 0; at++) {
        int count = lists[at] >>> ArticleTopicLists.TOPIC_BITS;
        byTopic.get(lists[at] & ArticleTopicLists.TOPIC_MASK).add(count, 1);
        length += count;
      }
      lengths.add(length, 1);
    }
    return new ArticleHistograms(
        lengths.build(), byTopic.stream().map(CountHistogram.Builder::build).toList());
  }

  ArticleHistograms plus(ArticleHistograms other) {
    return new ArticleHistograms(
        lengths.plus(other.lengths),
        IntStream.range(0, byTopic.size())
            .mapToObj(topic -> byTopic.get(topic).plus(other.byTopic.get(topic)))
            .toList());
  }
}
