package dev.newsmill.similarity;

import dev.newsmill.Json;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Report;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.similarity.library.Library;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Does one task of bench/similarity.py, and answers with a line of JSON. A trial runs in the place
 * of the job, with its options and on its index, on Spark.
 */
public final class SimilarityContenders implements Job<SimilaritySettings> {
  private static final int NEIGHBOR_PASSES = 25;
  private static final int COPY_PASSES = 8;
  private static final int PEER_PASSES = 2;

  private final Job<SimilaritySettings> job = new Similarity();
  private final String trial;
  private final Path scratch;

  private SimilarityContenders(String trial, Path scratch) {
    this.trial = trial;
    this.scratch = scratch;
  }

  /** Takes "invent FILE ARTICLES CORPUS...", or "TRIAL SCRATCH OPTION...". */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("invent")) {
      new InventedNews(Stream.of(args).skip(3).map(Path::of).toList())
          .write(Integer.parseInt(args[2]), Path.of(args[1]));
      System.out.println(args[2]);
    } else {
      Harness.main(
          new SimilarityContenders(args[0], Path.of(args[1])),
          Arrays.copyOfRange(args, 2, args.length));
    }
  }

  @Override
  public String name() {
    return job.name();
  }

  @Override
  public String purpose() {
    return "Times a part of similarity.";
  }

  @Override
  public List<Flag> flags() {
    return job.flags();
  }

  @Override
  public boolean needsOutput(Settings settings) {
    return false;
  }

  @Override
  public SimilaritySettings read(Settings settings) {
    return job.read(settings);
  }

  @Override
  public Result run(SimilaritySettings settings, JobContext context) throws IOException {
    ComputeContext compute = context.compute();
    Library index;
    try (Corpus corpus = Corpus.read(settings.corpus(), context)) {
      index =
          new CorpusIndexer(settings, compute.scratch(), compute).index(corpus, List.of(), false);
    }
    SimilarityContext onSpark = new SimilarityContext(index, compute.sparkRunner(), compute);
    Map<String, Object> answer =
        switch (trial) {
          case "exact" ->
              new NeighborTrials(settings, onSpark)
                  .exact(NEIGHBOR_PASSES, scratch.resolve("vectors"));
          case "approximate" -> new NeighborTrials(settings, onSpark).approximate();
          case "copies" -> new CopyTrials(settings, context).race(COPY_PASSES, PEER_PASSES);
          default -> throw new IllegalArgumentException("There is no trial " + trial);
        };
    return new Result(Map.of(), List.of(Json.of(answer)), new Report(trial, List.of()));
  }
}
