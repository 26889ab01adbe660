package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.gibbs.Assignment;
import dev.newsmill.ldatrends.gibbs.Counts;
import dev.newsmill.ldatrends.gibbs.Round;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.gibbs.Shards;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Shards on the executors. Each round's assignments are a new RDD, so a lost partition is made
 * again, exactly, from the last checkpoint.
 */
final class SparkShards implements Shards, AutoCloseable {
  private static final int ROUNDS_PER_CHECKPOINT = 20;
  private static final int MAX_SHARDS_MERGED_ON_DRIVER = 64;

  private final ComputeContext context;
  private final Cached<Shard> shards;
  private @Nullable Cached<Assignment> assignments;
  private @Nullable Path lastCheckpoint;

  SparkShards(JavaRDD<Shard> shards, ComputeContext context) {
    this.context = context;
    this.shards =
        Cached.of(
            Checkpoint.of(shards, Shard.class, new Path(context.scratch(), "shards"), context));
  }

  @Override
  public Counts first(Round round) {
    return run(round, shared -> shards.rdd().map(shard -> Assignment.first(shard, shared.value())));
  }

  @Override
  public Counts next(Round round) {
    return run(
            round,
            shared ->
                shards
                    .rdd()
                    .zip(requireNonNull(assignments).rdd())
                    .map(pair -> pair._2().next(pair._1(), shared.value())))
        .addedTo(round.counts());
  }

  @Override
  public void close() {
    shards.close();
    replace(null);
  }

  private Counts run(Round round, Function<Shared<Round>, JavaRDD<Assignment>> assign) {
    Shared<Round> shared = Shared.of(context.spark(), round);
    Cached<Assignment> next = Cached.of(assign.apply(shared));
    Counts changes;
    try {
      changes = merge(next.rdd().map(Assignment::changes));
    } finally {
      // Not destroyed: a lost partition needs it again. Spark drops it once no lineage holds it.
      shared.unpersist();
      replace(next);
    }
    if (round.number() > 0 && round.number() % ROUNDS_PER_CHECKPOINT == 0) {
      Path folder = new Path(context.scratch(), "round-" + round.number());
      replace(Cached.of(Checkpoint.of(next.rdd(), Assignment.class, folder, context)));
      keepOnly(folder);
    }
    return changes;
  }

  private static Counts merge(JavaRDD<Counts> changes) {
    return changes.getNumPartitions() <= MAX_SHARDS_MERGED_ON_DRIVER
        ? Rdds.reduce(changes, SparkShards::plus)
        : Rdds.treeReduce(changes, SparkShards::plus);
  }

  private static Counts plus(Counts some, Counts more) {
    return Counts.sum(List.of(some, more));
  }

  private void replace(@Nullable Cached<Assignment> next) {
    if (assignments != null) {
      assignments.close();
    }
    assignments = next;
  }

  private void keepOnly(Path checkpoint) {
    try {
      if (lastCheckpoint != null) {
        context.storage().of(lastCheckpoint).delete(lastCheckpoint, true);
      }
      lastCheckpoint = checkpoint;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
