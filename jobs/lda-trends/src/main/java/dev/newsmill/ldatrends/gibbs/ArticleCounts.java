package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lengths of some articles, and for each topic the counts that it has in them. */
record ArticleCounts(Histogram lengths, List<Histogram> byTopic) implements Serializable {
  static ArticleCounts of(Shard shard, int[] lists, int topicCount) {
    Histogram.Builder lengths = new Histogram.Builder();
    List<Histogram.Builder> byTopic =
        Stream.generate(Histogram.Builder::new).limit(topicCount).toList();
    for (int article = 0; article < shard.articleCount(); article++) {
      int length = 0;
      for (int at = shard.listStarts[article]; lists[at] != 0; at++) {
        int count = lists[at] >>> ArticleTopics.TOPIC_BITS;
        byTopic.get(lists[at] & ArticleTopics.TOPIC_MASK).add(count, 1);
        length += count;
      }
      lengths.add(length, 1);
    }
    return new ArticleCounts(
        lengths.build(), byTopic.stream().map(Histogram.Builder::build).toList());
  }

  ArticleCounts plus(ArticleCounts other) {
    return new ArticleCounts(
        lengths.plus(other.lengths),
        IntStream.range(0, byTopic.size())
            .mapToObj(topic -> byTopic.get(topic).plus(other.byTopic.get(topic)))
            .toList());
  }
}
