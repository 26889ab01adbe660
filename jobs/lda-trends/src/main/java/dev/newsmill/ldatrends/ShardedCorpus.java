package dev.newsmill.ldatrends;

import dev.newsmill.job.JobContext;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.settings.Period;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ObjectUtils;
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

  private record Extent(long articles, long tokens, long dated, Instant first, Instant last)
      implements Serializable {
    static final Extent NONE = new Extent(0, 0, 0, Instant.MAX, Instant.MIN);

    static Extent of(Document document) {
      Instant time = document.heading().published();
      return time == null
          ? new Extent(1, document.terms().length, 0, NONE.first, NONE.last)
          : new Extent(1, document.terms().length, 1, time, time);
    }

    Extent plus(Extent other) {
      return new Extent(
          articles + other.articles,
          tokens + other.tokens,
          dated + other.dated,
          ObjectUtils.min(first, other.first),
          ObjectUtils.max(last, other.last));
    }
  }

  private record Keyed(long key, Document document) {}

  private final Extent extent;
  private final JavaRDD<List<Document>> shards;

  ShardedCorpus(JavaRDD<Document> documents, Optional<Integer> chosenCount, JobContext context) {
    JavaRDD<Document> usable = documents.filter(document -> document.terms().length > 0);
    extent =
        context.step(
            "Counting terms",
            usable.getNumPartitions(),
            () -> usable.map(Extent::of).fold(Extent.NONE, Extent::plus));
    int count = chosenCount.orElse(Shard.countFor(extent.tokens()));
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
    return extent.articles();
  }

  long datedArticles() {
    return extent.dated();
  }

  long tokens() {
    return extent.tokens();
  }

  /** Empty if no article has a date. */
  Optional<Calendar> calendar(Optional<Period> chosen) {
    return extent.dated() == 0
        ? Optional.empty()
        : Optional.of(Calendar.of(extent.first(), extent.last(), chosen));
  }

  /** The terms of articles with about so many tokens in all, the same for any number of shards. */
  List<int[]> sample(long mostTokens) {
    double lastKey = (double) mostTokens / tokens() * Long.MAX_VALUE;
    List<int[]> sample =
        new ArrayList<>(
            shards
                .flatMap(List::iterator)
                .filter(document -> (double) key(document) <= lastKey)
                .map(Document::terms)
                .collect());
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
