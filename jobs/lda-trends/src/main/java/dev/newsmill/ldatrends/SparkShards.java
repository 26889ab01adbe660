package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.files.Storage;
import dev.newsmill.ldatrends.gibbs.Assignment;
import dev.newsmill.ldatrends.gibbs.Counts;
import dev.newsmill.ldatrends.gibbs.Round;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.gibbs.Shards;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Shards on the executors. Each round's assignments are a new RDD, so a lost partition is made
 * again, exactly, from the last checkpoint.
 */
final class SparkShards implements Shards, AutoCloseable {
  private static final int ROUNDS_PER_CHECKPOINT = 20;
  private static final int MOST_SHARDS_MERGED_ON_DRIVER = 64;

  private final JavaSparkContext spark;
  private final JavaRDD<Shard> shards;
  private final FileSystem fs;
  private @Nullable JavaRDD<Assignment> assignments;
  private @Nullable Path checkpoint;

  SparkShards(JavaRDD<Shard> shards, Storage storage, Path workFolder) throws IOException {
    spark = JavaSparkContext.fromSparkContext(shards.context());
    fs = storage.of(workFolder);
    spark.setCheckpointDir(workFolder.toString());
    this.shards = shards.persist(StorageLevel.MEMORY_AND_DISK());
    shards.checkpoint();
    shards.count();
  }

  @Override
  public Counts first(Round round) {
    return run(round, shared -> shards.map(shard -> Assignment.first(shard, shared.value())));
  }

  @Override
  public Counts next(Round round) {
    return run(
            round,
            shared ->
                shards
                    .zip(requireNonNull(assignments))
                    .map(pair -> pair._2().next(pair._1(), shared.value())))
        .addedTo(round.counts());
  }

  @Override
  public void close() {
    shards.unpersist(false);
    replace(null);
  }

  private Counts run(Round round, Function<Broadcast<Round>, JavaRDD<Assignment>> assign) {
    Broadcast<Round> shared = spark.broadcast(round);
    JavaRDD<Assignment> next = assign.apply(shared).persist(StorageLevel.MEMORY_AND_DISK());
    if (round.number() > 0 && round.number() % ROUNDS_PER_CHECKPOINT == 0) {
      next.checkpoint();
    }
    Counts changes = merge(next.map(Assignment::changes));
    // Not destroyed: a lost partition needs it again. Spark drops it once no lineage holds it.
    shared.unpersist(false);
    replace(next);
    if (next.isCheckpointed()) {
      keepOnly(new Path(next.getCheckpointFile().get()));
    }
    return changes;
  }

  private static Counts merge(JavaRDD<Counts> changes) {
    return changes.getNumPartitions() <= MOST_SHARDS_MERGED_ON_DRIVER
        ? changes.reduce(SparkShards::plus)
        : changes.treeReduce(SparkShards::plus);
  }

  private static Counts plus(Counts some, Counts more) {
    return Counts.sum(List.of(some, more));
  }

  private void replace(@Nullable JavaRDD<Assignment> next) {
    if (assignments != null) {
      assignments.unpersist(false);
    }
    assignments = next;
  }

  private void keepOnly(Path newCheckpoint) {
    try {
      if (checkpoint != null) {
        fs.delete(checkpoint, true);
      }
      checkpoint = newCheckpoint;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
