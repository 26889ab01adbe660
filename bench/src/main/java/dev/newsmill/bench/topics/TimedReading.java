package dev.newsmill.bench.topics;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.TrendSettings;
import dev.newsmill.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Reads the input several times, and adds each pass to a list. */
record TimedReading(List<Pass> passes) implements Step {
  private static final int PASSES = 10;

  record Pass(double seconds, long articles) {}

  @Override
  public Result run(TrendSettings settings, JobContext context) throws IOException {
    while (passes.size() < PASSES) {
      long start = System.nanoTime();
      try (Corpus corpus = Corpus.read(settings.corpus().orElseThrow(), context)) {
        passes.add(new Pass((System.nanoTime() - start) / 1e9, corpus.size()));
      }
    }
    return new Result(Map.of(), List.of(), new Report("Reading", List.of()));
  }
}
