package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Leaves out each article whose id an earlier one has. Only ids are shuffled, never text. */
final class IdDeduplicator {
  private IdDeduplicator() {}

  /** For each partition, one set: the positions in it of the articles to keep. */
  static JavaRDD<BitSet> find(JavaRDD<Article> articles) {
    int partitions = articles.getNumPartitions();
    if (partitions == 1) {
      return articles.mapPartitions(IdDeduplicator::findAlone);
    }
    return JavaPairRDD.fromJavaRDD(
            articles.mapPartitionsWithIndex(IdDeduplicator::positions, false))
        .reduceByKey(Math::min, partitions)
        .mapToPair(first -> new Tuple2<>(first._2(), true))
        .partitionBy(new PositionPartitioner(partitions))
        .mapPartitions(
            firsts -> {
              BitSet kept = new BitSet();
              firsts.forEachRemaining(first -> kept.set(PositionPartitioner.index(first._1())));
              return List.of(kept).iterator();
            });
  }

  static JavaRDD<Article> keep(JavaRDD<Article> articles, JavaRDD<BitSet> found) {
    return articles.zipPartitions(
        found,
        (all, sets) -> {
          BitSet kept = sets.next();
          AtomicInteger index = new AtomicInteger();
          return Streams.of(all).filter(article -> kept.get(index.getAndIncrement())).iterator();
        });
  }

  /** How many tasks it takes to find and keep them. */
  static int tasks(JavaRDD<Article> articles) {
    return articles.getNumPartitions() == 1 ? 1 : 3 * articles.getNumPartitions();
  }

  private static Iterator<BitSet> findAlone(Iterator<Article> articles) {
    Set<String> seen = new HashSet<>();
    BitSet kept = new BitSet();
    for (int index = 0; articles.hasNext(); index++) {
      kept.set(index, seen.add(articles.next().id()));
    }
    return List.of(kept).iterator();
  }

  private static Iterator<Tuple2<String, Long>> positions(
      int partition, Iterator<Article> articles) {
    AtomicInteger index = new AtomicInteger();
    return Streams.of(articles)
        .map(
            article ->
                new Tuple2<>(
                    article.id(), PositionPartitioner.position(partition, index.getAndIncrement())))
        .iterator();
  }
}
