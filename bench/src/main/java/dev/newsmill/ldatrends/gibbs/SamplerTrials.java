package dev.newsmill.ldatrends.gibbs;

import dev.newsmill.bench.Tokens;
import dev.newsmill.bench.Trial;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The sampler with fixed priors. It is in the sampler's package to see each token's topic. */
public final class SamplerTrials {
  private static final int TIMED_STEPS = 3;

  private SamplerTrials() {}

  /** Until it reaches the goal or runs out of time. The clock includes the pilot. */
  public static List<List<Double>> race(Trial trial, double goal, double mostSeconds)
      throws IOException {
    Tokens tokens = trial.tokens();
    List<List<Double>> trace = new ArrayList<>();
    try (Workers workers = new Workers(Trial.THREADS)) {
      long start = System.nanoTime();
      WordTopics counts =
          Pilot.run(tokens.articles(), tokens.wordCount(), trial.topics(), trial.seed(), workers);
      LocalShards shards =
          LocalShards.roundRobin(tokens.articles(), tokens.wordCount(), trial.topics(), workers);
      Sampler sampler = new Sampler(shards, counts, trial.seed(), false);
      do {
        sampler.step();
        trace.add(Trial.point(start, sampler.logLikelihood()));
      } while (sampler.logLikelihood() < goal && (System.nanoTime() - start) / 1e9 < mostSeconds);
      dump(shards, trial);
    }
    return trace;
  }

  /** The median seconds for a step on the corpus, and on ten copies of it. They take turns. */
  public static List<Double> scale(Tokens tokens, int topics) {
    try (Workers workers = new Workers(Trial.THREADS)) {
      WordTopics counts = Pilot.run(tokens.articles(), tokens.wordCount(), topics, 1, workers);
      List<Sampler> samplers = new ArrayList<>();
      for (int copies : new int[] {1, 10}) {
        List<int[]> articles =
            Collections.nCopies(copies, tokens.articles()).stream().flatMap(List::stream).toList();
        samplers.add(
            new Sampler(
                LocalShards.roundRobin(articles, tokens.wordCount(), topics, workers),
                counts,
                1,
                false));
      }
      samplers.forEach(Sampler::step);
      double[][] seconds = new double[samplers.size()][TIMED_STEPS];
      for (int step = 0; step < TIMED_STEPS; step++) {
        for (int i = 0; i < samplers.size(); i++) {
          long start = System.nanoTime();
          samplers.get(i).step();
          seconds[i][step] = (System.nanoTime() - start) / 1e9;
        }
      }
      return Arrays.stream(seconds)
          .map(times -> Arrays.stream(times).sorted().toArray()[TIMED_STEPS / 2])
          .toList();
    }
  }

  private static void dump(LocalShards local, Trial trial) throws IOException {
    try (Writer out = Files.newBufferedWriter(trial.dump())) {
      for (Shard shard : local.shards) {
        short[] topics = local.assignments.get(shard.index).topicOfToken;
        for (int word = 0; word < shard.wordCount(); word++) {
          for (int token = shard.wordStarts[word]; token < shard.wordStarts[word + 1]; token++) {
            out.write(local.articleOf(shard, token) + " " + word + " " + topics[token] + "\n");
          }
        }
      }
    }
  }
}
