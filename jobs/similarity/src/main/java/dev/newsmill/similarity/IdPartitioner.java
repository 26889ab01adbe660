package dev.newsmill.similarity;

import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.spark.Partitioned;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;

/**
 * Sorts articles by id into blocks. Spark's own range partitioner samples by partition; here a hash
 * of the id decides, so that the blocks are the same however the input was cut.
 */
final class IdPartitioner implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int SAMPLES_IN_A_BLOCK = 128;
  private static final double CHARACTERS_IN_A_BLOCK = 64 << 20;

  /** An id, which stands for a share of a block. */
  private record Sample(String id, double share) implements Serializable {}

  /** The first id of each block but the first. */
  private final String[] bounds;

  private IdPartitioner(List<Sample> samples) {
    double total = samples.stream().mapToDouble(Sample::share).sum();
    // An even number shares out better.
    double blocks = total <= 1 ? 1 : 2 * Math.ceil(total / 2);
    List<String> firsts = new ArrayList<>();
    double before = 0;
    for (Sample sample : samples) {
      if (before >= (firsts.size() + 1) * total / blocks) {
        firsts.add(sample.id());
      }
      before += sample.share();
    }
    bounds = firsts.toArray(String[]::new);
  }

  /** A partition for each block, and none is empty. */
  static Partitioned<Article> sort(
      Partitioned<Article> articles, int blockSize, ComputeContext compute) {
    Partitioned<Sample> sampled =
        articles.flatMap(article -> sample(article, blockSize).stream().iterator());
    List<Sample> samples = compute.step("Planning blocks", articles.partitions(), sampled::collect);
    IdPartitioner blocks =
        new IdPartitioner(samples.stream().sorted(Comparator.comparing(Sample::id)).toList());
    return articles
        .shuffle(blocks::blockOf, blocks.bounds.length + 1)
        .mapPartitions(
            (block, some) -> Streams.of(some).sorted(Comparator.comparing(Article::id)).iterator());
  }

  private static Optional<Sample> sample(Article article, int blockSize) {
    int length =
        StringUtils.length(article.title())
            + StringUtils.length(article.summary())
            + StringUtils.length(article.body());
    double share = Math.max(1.0 / blockSize, length / CHARACTERS_IN_A_BLOCK);
    double chance = Math.min(1, SAMPLES_IN_A_BLOCK * share);
    return new SplittableRandom(article.id().hashCode()).nextDouble() < chance
        ? Optional.of(new Sample(article.id(), share / chance))
        : Optional.empty();
  }

  private int blockOf(Article article) {
    return Math.abs(Arrays.binarySearch(bounds, article.id()) + 1);
  }
}
