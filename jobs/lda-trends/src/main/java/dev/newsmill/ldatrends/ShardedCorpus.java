package dev.newsmill.ldatrends;

import dev.newsmill.job.JobContext;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.settings.Period;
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
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The articles that have terms, dealt out and ordered by a hash of those terms. So the topics do
 * not depend on the cores, nor on the files, order or ids in which the articles came.
 */
final class ShardedCorpus implements AutoCloseable {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final int MOST_COPIES_SAMPLED = 10;

  /** Each article of a shard will have a weight for each topic, all in memory at once. */
  private static final long MOST_WEIGHTS = 16 << 20;

  private static final class Extent implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<LocalDate, Long> articlesByDay = new TreeMap<>();
    private long articles;
    private long tokens;

    Extent add(Document document) {
      articles++;
      tokens += document.terms().length;
      Instant time = document.heading().published();
      if (time != null) {
        articlesByDay.merge(Period.DAY.startOf(time), 1L, Long::sum);
      }
      return this;
    }

    Extent add(Extent other) {
      articles += other.articles;
      tokens += other.tokens;
      other.articlesByDay.forEach((day, count) -> articlesByDay.merge(day, count, Long::sum));
      return this;
    }
  }

  private record Keyed(long key, Document document) {}

  private final Extent extent;
  private final JavaRDD<List<Document>> shards;

  ShardedCorpus(
      JavaRDD<Document> documents, int topics, Optional<Integer> chosenCount, JobContext context) {
    JavaRDD<Document> usable = documents.filter(document -> document.terms().length > 0);
    extent =
        context.step(
            "Counting terms",
            usable.getNumPartitions(),
            () -> usable.aggregate(new Extent(), Extent::add, Extent::add));
    int count =
        chosenCount.orElse(
            Math.max(Shard.countFor(tokens()), (int) (articles() * topics / MOST_WEIGHTS)));
    shards =
        usable
            .mapToPair(document -> new Tuple2<>((int) (key(document) % count), document))
            .partitionBy(new HashPartitioner(count))
            .values()
            .mapPartitions(ShardedCorpus::sorted)
            .persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** One list in each partition. */
  JavaRDD<List<Document>> shards() {
    return shards;
  }

  long articles() {
    return extent.articles;
  }

  long datedArticles() {
    return extent.articlesByDay.values().stream().mapToLong(count -> count).sum();
  }

  long tokens() {
    return extent.tokens;
  }

  /** Empty if no article has a date. */
  Optional<Calendar> calendar(Optional<Period> chosen) {
    return extent.articlesByDay.isEmpty()
        ? Optional.empty()
        : Optional.of(Calendar.of(extent.articlesByDay, chosen));
  }

  /** The terms of articles with about so many tokens in all, the same for any number of shards. */
  List<int[]> sample(long mostTokens) {
    double lastKey = (double) mostTokens / tokens() * Long.MAX_VALUE;
    List<int[]> sample = new ArrayList<>(shards.flatMap(shard -> upTo(lastKey, shard)).collect());
    if (sample.isEmpty()) {
      return shards.flatMap(List::iterator).map(Document::terms).take(1);
    }
    sample.sort(Comparator.comparingLong(ShardedCorpus::key));
    return sample;
  }

  @Override
  public void close() {
    shards.unpersist(false);
  }

  // Copies are neighbours, and a flood of them would otherwise pass any bound.
  private static Iterator<int[]> upTo(double lastKey, List<Document> shard) {
    return IntStream.range(0, shard.size())
        .takeWhile(i -> (double) key(shard.get(i)) <= lastKey)
        .filter(
            i ->
                i < MOST_COPIES_SAMPLED
                    || key(shard.get(i)) != key(shard.get(i - MOST_COPIES_SAMPLED)))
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
