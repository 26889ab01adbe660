package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.scan.Planner;
import dev.newsmill.corpus.scan.Tally;
import dev.newsmill.spark.Rdds;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Splits the large partitions of files that one task had to read alone, and keeps the order. */
final class Rebalancer implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Below this many shares in a batch, the shuffle costs more than the other cores win back. */
  private static final int MIN_SHARES = 5;

  /** By batch, and one more for the end. */
  private final int[] firstPartition;

  private final long[] candidates;

  Rebalancer(List<Tally> tallies, long splitSize) {
    long share = Planner.share(tallies.stream().mapToLong(Tally::characters).sum(), splitSize);
    candidates = tallies.stream().mapToLong(Tally::candidates).toArray();
    firstPartition = new int[tallies.size() + 1];
    for (int batch = 0; batch < tallies.size(); batch++) {
      long shares = Math.min(candidates[batch], tallies.get(batch).characters() / share);
      firstPartition[batch + 1] = firstPartition[batch] + (int) Math.max(1, shares);
    }
  }

  boolean isWorthwhile() {
    return IntStream.range(0, candidates.length).anyMatch(batch -> shares(batch) >= MIN_SHARES);
  }

  JavaRDD<Article> apply(JavaRDD<Article> articles) {
    return Rdds.partitionAndSort(
            JavaPairRDD.fromJavaRDD(articles.mapPartitionsWithIndex(this::withPositions, false)),
            new PositionPartitioner(firstPartition[candidates.length]))
        .values();
  }

  private Iterator<Tuple2<Long, Article>> withPositions(int batch, Iterator<Article> articles) {
    AtomicInteger next = new AtomicInteger();
    return Streams.of(articles)
        .map(
            article -> {
              int index = next.getAndIncrement();
              int share = (int) ((long) index * shares(batch) / candidates[batch]);
              return new Tuple2<>(
                  PositionPartitioner.position(firstPartition[batch] + share, index), article);
            })
        .iterator();
  }

  private int shares(int batch) {
    return firstPartition[batch + 1] - firstPartition[batch];
  }
}
