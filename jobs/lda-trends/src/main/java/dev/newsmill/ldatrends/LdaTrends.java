package dev.newsmill.ldatrends;

import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.TextSettings;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** What the topics in the news were, which articles tell each best, and what rose and fell. */
public final class LdaTrends implements Job<TrendSettings> {
  private static final List<Flag> FLAGS =
      List.of(
          new Flag("topics", "K", "How many topics to find; 5 by default."),
          new Flag("words", "N", "How many words to give for each topic; 7 by default."),
          new Flag("articles", "N", "How many articles to give for each topic; 5 by default."),
          new Flag(
              "period",
              "PERIOD",
              "The timeline's step: day, week, month or year. By default it suits the dates."),
          new Flag("engine", "ENGINE", "gibbs (the default), or mllib for Spark's own LDA."),
          new Flag("model", "DIR", "Apply the topics of an earlier output, and train nothing."));

  public static void main(String[] args) {
    Harness.main(new LdaTrends(), args);
  }

  @Override
  public String name() {
    return "lda-trends";
  }

  @Override
  public String purpose() {
    return "Finds the topics of articles, their shares over time, and the words that burst.";
  }

  @Override
  public List<Flag> flags() {
    return Stream.of(FLAGS, TextSettings.FLAGS, CorpusSettings.FLAGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public TrendSettings read(Settings settings) {
    return TrendSettings.read(settings);
  }

  @Override
  public Result run(TrendSettings settings, JobContext context) throws IOException {
    return Analysis.run(settings, context);
  }
}
