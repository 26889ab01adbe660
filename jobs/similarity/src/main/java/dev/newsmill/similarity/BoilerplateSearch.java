package dev.newsmill.similarity;

import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.boilerplate.EdgeSentences;
import dev.newsmill.similarity.boilerplate.NoticeDetector;
import dev.newsmill.similarity.boilerplate.Sample;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.text.TextRules;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Finds a corpus's boilerplate in two passes: repeated sentences, and then who has them. */
final class BoilerplateSearch {
  private static final int ARTICLES_IN_A_PARTITION = 50_000;

  private BoilerplateSearch() {}

  /** In the order of their texts. */
  static List<NoticeDetector.Notice> run(
      Partitioned<Article> articles, long size, TextRules rules, ComputeContext compute) {
    int partitions = (int) (1 + size / ARTICLES_IN_A_PARTITION);
    return compute.step(
        "Finding boilerplate",
        2 * (articles.partitions() + partitions),
        () -> {
          long[] keys = repeatedSentences(articles, partitions);
          return keys.length == 0 ? List.of() : notices(articles, keys, partitions, rules);
        });
  }

  private static long[] repeatedSentences(Partitioned<Article> articles, int partitions) {
    return articles
        .mapPartitions((index, some) -> EdgeSentences.occurrences(some, partitions).iterator())
        .shuffle(EdgeSentences.Occurrences::partition, partitions)
        .perPartition((index, arrived) -> EdgeSentences.repeated(arrived))
        .collect()
        .stream()
        .flatMapToLong(LongStream::of)
        .sorted()
        .toArray();
  }

  private static List<NoticeDetector.Notice> notices(
      Partitioned<Article> articles, long[] keys, int partitions, TextRules rules) {
    TaskValue<long[]> shared = articles.runner().share(keys);
    return articles
        .mapPartitions((index, some) -> Sample.of(some, shared.value()).iterator())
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
