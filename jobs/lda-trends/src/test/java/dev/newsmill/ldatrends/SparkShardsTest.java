package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.gibbs.Assignment;
import dev.newsmill.ldatrends.gibbs.Counts;
import dev.newsmill.ldatrends.gibbs.Pilot;
import dev.newsmill.ldatrends.gibbs.Round;
import dev.newsmill.ldatrends.gibbs.Sampler;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.gibbs.Shards;
import dev.newsmill.ldatrends.gibbs.WordTopics;
import dev.newsmill.ldatrends.gibbs.Workers;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.LongTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkShardsTest {
  private final JavaSparkContext spark =
      JavaSparkContext.fromSparkContext(LocalSpark.session().sparkContext());

  /** Drops every cached block before some rounds, as the loss of all executors does. */
  private Shards losingBlocks(Shards shards, Set<Integer> rounds) {
    return new Shards() {
      @Override
      public Counts first(Round round) {
        return shards.first(round);
      }

      @Override
      public Counts next(Round round) {
        if (rounds.contains(round.number())) {
          assertThat(spark.getPersistentRDDs()).isNotEmpty();
          for (int id : spark.getPersistentRDDs().keySet()) {
            spark.env().blockManager().master().removeRdd(id, true);
          }
        }
        return shards.next(round);
      }
    };
  }

  /** The same rounds, with no Spark. */
  private static final class OneByOne implements Shards {
    private final List<Shard> shards;
    private List<Assignment> assignments;

    OneByOne(List<Shard> shards) {
      this.shards = shards;
    }

    @Override
    public Counts first(Round round) {
      return assign(i -> Assignment.first(shards.get(i), round));
    }

    @Override
    public Counts next(Round round) {
      return assign(i -> assignments.get(i).next(shards.get(i), round)).addedTo(round.counts());
    }

    private Counts assign(IntFunction<Assignment> ofShard) {
      assignments = IntStream.range(0, shards.size()).mapToObj(ofShard).toList();
      return Counts.sum(assignments.stream().map(Assignment::changes).toList());
    }
  }

  private static double sample(Shards shards, WordTopics start) {
    Sampler sampler = new Sampler(shards, start, 7, true);
    IntStream.range(0, 5).forEach(i -> sampler.step());
    return sampler.logLikelihood();
  }

  @Test
  @LongTest
  void lostBlocksAreMadeAgainExactly(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<int[]> articles =
        IntStream.range(0, 90).mapToObj(i -> random.ints(50, 0, 80).toArray()).toList();
    List<Shard> shards =
        IntStream.range(0, 3)
            .mapToObj(i -> new Shard(i, articles.subList(30 * i, 30 * i + 30), 80, 6))
            .toList();
    Storage storage = new Storage(new Configuration(), true);
    try (Workers workers = new Workers(1);
        SparkShards onSpark =
            new SparkShards(
                spark.parallelize(shards, 3),
                ComputeContext.silent(
                    LocalSpark.session(), storage, storage.resolve(folder.toString()), 7))) {
      WordTopics start = Pilot.run(articles, 80, 6, 7, workers);
      assertThat(sample(losingBlocks(onSpark, Set.of(5, 21, 47)), start))
          .isEqualTo(sample(new OneByOne(shards), start));
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .as("the shards and the last checkpoint")
          .containsExactlyInAnyOrder("shards", "round-40");
    }
  }
}
