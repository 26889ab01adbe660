package dev.newsmill.ldatrends;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.Ticker;
import dev.newsmill.ldatrends.gibbs.LocalShards;
import dev.newsmill.ldatrends.gibbs.Pilot;
import dev.newsmill.ldatrends.gibbs.Sampler;
import dev.newsmill.ldatrends.gibbs.Shard;
import dev.newsmill.ldatrends.gibbs.Shards;
import dev.newsmill.ldatrends.gibbs.TopicCountSearch;
import dev.newsmill.ldatrends.gibbs.WordTopics;
import dev.newsmill.ldatrends.gibbs.Workers;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Rdds;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs the sampler: on the driver's threads for a small corpus, else on the executors. */
final class GibbsEngine {
  private static final long PILOT_TOKENS = 2_000_000;

  private GibbsEngine() {}

  static TrainedModel train(
      ShardedCorpus corpus,
      Vocabulary vocabulary,
      int topics,
      TrendSettings settings,
      ComputeContext context)
      throws IOException {
    int words = vocabulary.size();
    long seed = context.seed();
    JavaRDD<Shard> layouts =
        corpus
            .shards()
            .mapPartitionsWithIndex(
                (index, shard) -> {
                  List<int[]> terms = shard.next().stream().map(Document::terms).toList();
                  return List.of(new Shard(index, terms, words, topics)).iterator();
                },
                true);

    context.note("Finding " + Numbers.count(topics, "topic"));
    try (Workers workers = new Workers(driverCores(context.spark()))) {
      WordTopics start = Pilot.run(corpus.sample(PILOT_TOKENS), words, topics, seed, workers);
      if (corpus.tokens() <= settings.maxDriverTokens()) {
        Shards shards = new LocalShards(Rdds.collect(layouts), workers);
        return sample(new Sampler(shards, start, seed, true), vocabulary, settings, context);
      }
      try (SparkShards shards = new SparkShards(layouts, context)) {
        return sample(new Sampler(shards, start, seed, true), vocabulary, settings, context);
      }
    }
  }

  /** Compares numbers of topics on the pilot's sample, on the driver's threads. */
  static TopicChoice chooseTopics(
      ShardedCorpus corpus, Vocabulary vocabulary, ComputeContext context) {
    context.note("Choosing the number of topics");
    try (Workers workers = new Workers(driverCores(context.spark()));
        Ticker ticker = context.ticker()) {
      TopicCountSearch search =
          new TopicCountSearch(corpus.sample(PILOT_TOKENS), vocabulary, context.seed(), workers);
      return new TopicChoice(
          TopicChoice.Origin.AUTO,
          search.isPossible()
              ? Optional.of(
                  search.run(topics -> ticker.show("Trying " + Numbers.count(topics, "topic"))))
              : Optional.empty());
    }
  }

  private static TrainedModel sample(
      Sampler sampler, Vocabulary vocabulary, TrendSettings settings, ComputeContext context) {
    try (Ticker ticker = context.ticker()) {
      do {
        sampler.step();
        ticker.show(
            String.format(
                Locale.ROOT,
                "Sweep %d, log-likelihood %.4f a token",
                sampler.sweeps(),
                sampler.logLikelihood()));
      } while (!sampler.hasLevelledOff() && sampler.sweeps() < settings.maxSweeps());
    }
    if (!sampler.hasLevelledOff()) {
      context.warn(
          "The topics were still improving after %s. Raise the setting max-sweeps."
              .formatted(Numbers.count(sampler.sweeps(), "sweep")));
    }
    String how =
        String.format(
            Locale.ROOT,
            "Sampled for %,d sweeps, to a log-likelihood of %.4f a token.",
            sampler.sweeps(),
            sampler.logLikelihood());
    return new TrainedModel(sampler.finish(vocabulary), how);
  }

  // A container sees all of its machine's cores, but was granted only some.
  private static int driverCores(JavaSparkContext spark) {
    int here = Runtime.getRuntime().availableProcessors();
    if (spark.isLocal()) {
      return Math.min(here, spark.defaultParallelism());
    }
    return spark.sc().deployMode().equals("cluster")
        ? spark.getConf().getInt("spark.driver.cores", 1)
        : here;
  }
}
