package dev.newsmill.similarity;

import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.boilerplate.EdgeSentences;
import dev.newsmill.similarity.boilerplate.NoticeDetector;
import dev.newsmill.similarity.boilerplate.Sample;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.text.TextRules;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Finds a corpus's boilerplate in two passes: repeated sentences, and then who has them. */
final class BoilerplateSearch {
  private static final int MAX_PARTITIONS = 32;

  private BoilerplateSearch() {}

  /**
   * In the order of their texts. A partition must give its articles in the same order each time.
   */
  static List<NoticeDetector.Notice> run(
      Partitioned<Article> articles, TextRules rules, ComputeContext compute) {
    int partitions = Math.min(articles.partitions(), MAX_PARTITIONS);
    Partitioned<EdgeSentences> sentences =
        articles.perPartition((index, some) -> new EdgeSentences(some)).cache();
    try {
      return compute.step(
          "Finding boilerplate",
          3 * articles.partitions() + 2 * partitions,
          () -> {
            long[] keys = repeatedSentences(sentences, partitions);
            return keys.length == 0
                ? List.of()
                : notices(articles, sentences, keys, partitions, rules);
          });
    } finally {
      sentences.release();
    }
  }

  private static long[] repeatedSentences(Partitioned<EdgeSentences> sentences, int partitions) {
    return sentences
        .flatMap(some -> some.byPartition(partitions).iterator())
        .shuffle(EdgeSentences.Occurrences::partition, partitions)
        .perPartition((index, arrived) -> EdgeSentences.repeated(arrived))
        .collect()
        .stream()
        .flatMapToLong(LongStream::of)
        .sorted()
        .toArray();
  }

  private static List<NoticeDetector.Notice> notices(
      Partitioned<Article> articles,
      Partitioned<EdgeSentences> sentences,
      long[] keys,
      int partitions,
      TextRules rules) {
    TaskValue<long[]> shared = articles.runner().share(keys);
    TaskValue<List<BitSet>> places =
        articles.runner().share(sentences.map(some -> some.articlesWith(shared.value())).collect());
    return articles
        .mapPartitions(
            (index, some) -> Sample.of(some, places.value().get(index), shared.value()).iterator())
        .shuffle(sample -> sample.partition(partitions), partitions)
        .mapPartitions(
            (index, arrived) ->
                Sample.merged(arrived).stream()
                    .flatMap(sample -> NoticeDetector.detect(sample, rules).stream())
                    .iterator())
        .collect()
        .stream()
        .distinct()
        .sorted(Comparator.comparing(NoticeDetector.Notice::text))
        .toList();
  }
}
