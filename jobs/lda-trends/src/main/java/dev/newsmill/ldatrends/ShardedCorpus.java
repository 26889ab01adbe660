package dev.newsmill.ldatrends;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Rdds;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * The articles that have terms, partitioned and sorted by a hash of those terms. So the topics do
 * not depend on the cores, nor on the files, order or ids in which the articles came.
 */
final class ShardedCorpus implements AutoCloseable {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final int MAX_COPIES_SAMPLED = 10;

  /** Each article of a shard will have a weight for each topic, all in memory at once. */
  private static final long MAX_WEIGHTS = 16 << 20;

  private static final class CorpusStatistics implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<LocalDate, Long> articlesByDay = new TreeMap<>();
    private long articles;
    private long tokens;

    CorpusStatistics add(Document document) {
      articles++;
      tokens += document.terms().length;
      Instant time = document.heading().published();
      if (time != null) {
        articlesByDay.merge(Period.DAY.startOf(time), 1L, Long::sum);
      }
      return this;
    }

    CorpusStatistics add(CorpusStatistics other) {
      articles += other.articles;
      tokens += other.tokens;
      other.articlesByDay.forEach((day, count) -> articlesByDay.merge(day, count, Long::sum));
      return this;
    }
  }

  private record Keyed(long key, Document document) {}

  private final CorpusStatistics statistics;
  private final Cached<List<Document>> cache;
  private final JavaRDD<List<Document>> shards;

  ShardedCorpus(
      JavaRDD<Document> documents,
      int topics,
      Optional<Integer> chosenCount,
      ComputeContext context) {
    JavaRDD<Document> usable = documents.filter(document -> document.terms().length > 0);
    statistics =
        context.step(
            "Counting terms",
            usable.getNumPartitions(),
            () ->
                Rdds.aggregate(
                    usable, CorpusStatistics::new, CorpusStatistics::add, CorpusStatistics::add));
    int count = chosenCount.orElse(countFor(topics));
    cache =
        Cached.of(
            Rdds.shuffle(usable, document -> (int) (key(document) % count), count)
                .mapPartitions(ShardedCorpus::sorted));
    shards = cache.rdd();
  }

  /** How many shards suit so many topics. */
  int countFor(int topics) {
    return Math.max(Shard.countFor(tokens()), (int) (articles() * topics / MAX_WEIGHTS));
  }

  /** One list in each partition. */
  JavaRDD<List<Document>> shards() {
    return shards;
  }

  long articles() {
    return statistics.articles;
  }

  long datedArticles() {
    return statistics.articlesByDay.values().stream().mapToLong(count -> count).sum();
  }

  long tokens() {
    return statistics.tokens;
  }

  /** Empty if no article has a date. */
  Optional<Calendar> calendar(Optional<Period> chosen) {
    return statistics.articlesByDay.isEmpty()
        ? Optional.empty()
        : Optional.of(Calendar.of(statistics.articlesByDay, chosen));
  }

  /** The terms of articles with about so many tokens in all, the same for any number of shards. */
  List<int[]> sample(long maxTokens) {
    double lastKey = (double) maxTokens / tokens() * Long.MAX_VALUE;
    List<int[]> sample = new ArrayList<>(shards.flatMap(shard -> upTo(lastKey, shard)).collect());
    if (sample.isEmpty()) {
      return shards.flatMap(List::iterator).map(Document::terms).take(1);
    }
    sample.sort(Comparator.comparingLong(ShardedCorpus::key));
    return sample;
  }

  @Override
  public void close() {
    cache.close();
  }

  // Copies lie side by side, and many of them would otherwise pass any bound.
  private static Iterator<int[]> upTo(double lastKey, List<Document> shard) {
    return IntStream.range(0, shard.size())
        .takeWhile(i -> (double) key(shard.get(i)) <= lastKey)
        .filter(
            i ->
                i < MAX_COPIES_SAMPLED
                    || key(shard.get(i)) != key(shard.get(i - MAX_COPIES_SAMPLED)))
        .mapToObj(i -> shard.get(i).terms())
        .iterator();
  }

  private static Iterator<List<Document>> sorted(Iterator<Document> documents) {
    List<Keyed> keyed = new ArrayList<>();
    documents.forEachRemaining(document -> keyed.add(new Keyed(key(document), document)));
    keyed.sort(
        Comparator.comparingLong(Keyed::key).thenComparing(it -> it.document().heading().id()));
    return List.of(keyed.stream().map(Keyed::document).toList()).iterator();
  }

  private static long key(Document document) {
    return key(document.terms());
  }

  private static long key(int[] terms) {
    long hash = 0;
    for (int term : terms) {
      hash = (hash + term + 1) * GOLDEN_RATIO;
      hash ^= hash >>> Integer.SIZE;
    }
    return hash >>> 1;
  }
}
