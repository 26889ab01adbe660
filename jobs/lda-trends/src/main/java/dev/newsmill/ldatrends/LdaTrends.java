package dev.newsmill.ldatrends;

import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.TextSettings;
import dev.newsmill.job.Credential;
import dev.newsmill.job.DemoStep;
import dev.newsmill.job.DemoStep.Highlight;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.solr.SolrSettings;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The command {@code lda-trends}: an LDA topic model, its topics over time, and bursts. */
public final class LdaTrends implements Job<TrendSettings> {
  static final String NAME = "lda-trends";

  private static final List<Flag> FLAGS =
      List.of(
          new Flag("topics", "K", "How many topics to find, or auto to choose the number."),
          new Flag("words", "N", "How many words to give for each topic."),
          new Flag("articles", "N", "How many articles to give for each topic."),
          new Flag(
              "period",
              "PERIOD",
              "The timeline's step: day, week, month, year, or auto to suit the dates."),
          new Flag(
              "terms",
              "[GROUP=]TERM,...",
              "A group of words or phrases to count over time, such as \"energy=oil,gas price*\"."),
          new Flag(
              "by", "FIELD", "Compare the topics, terms and words by source, section or language."),
          new Flag(
              "labels",
              Flag.SIDE_FILE,
              "Your own names: a CSV of topic and label, such as an edited topics.csv."),
          new Flag("engine", "ENGINE", "gibbs, or mllib for Spark's own LDA."),
          new Flag("model", "DIR", "Apply the topics of an earlier output, and train nothing."),
          new Flag(
              "mode",
              "MODE",
              "index loads --input into Solr. trend with no --input analyses what is in Solr, and saves the topics there. Only a run that uses Solr can do without --output."));

  public static void main(String[] args) {
    Harness.main(new LdaTrends(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Finds the topics of articles, their shares over time, and the words that burst.";
  }

  @Override
  public List<Flag> flags() {
    return Stream.of(
            FLAGS, TextSettings.FLAGS, CorpusSettings.FLAGS, SolrSettings.FLAGS, LegacyFlags.DATES)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Map<String, List<String>> aliases() {
    return LegacyFlags.ALIASES;
  }

  @Override
  public boolean needsOutput(Settings settings) {
    return Mode.read(settings) == Mode.ANALYSE_FILES;
  }

  @Override
  public Map<String, String> filesInConf(Settings settings) {
    return Mode.read(settings) == Mode.ANALYSE_FILES ? Map.of() : SolrSettings.FILES_IN_CONF;
  }

  @Override
  public List<Credential> credentials() {
    return List.of(SolrSettings.PASSWORD);
  }

  @Override
  public boolean needsCredentials(Settings settings, boolean isAboutToRun) {
    return settings.text("solr-user").isPresent();
  }

  @Override
  public List<DemoStep> demo(String samples, String output) {
    return List.of(
        new DemoStep(
            name(),
            "What was the news about, what is rising, and who covers what?",
            List.of(
                "--input",
                samples + "/news.jsonl",
                "--topics",
                "7",
                "--articles",
                "2",
                "--period",
                "month",
                "--by",
                "source",
                "--terms",
                "covid=covid,coronavirus",
                "--terms",
                "ai=artificial intelligence,AI,chatbot*",
                "--terms",
                "strike"),
            List.of(
                new Highlight(
                    "Over time",
                    "Each topic's share of each month. The topics come from the words alone, and are labelled with three of them."),
                new Highlight(
                    "Rising and falling",
                    "The last quarter of the year against the months before it."),
                new Highlight("Bursts", "Words that were suddenly common, grouped into events.", 0),
                new Highlight(
                    "By source",
                    "Each topic's share of an outlet's articles, in percent. The number of articles is below its name."))));
  }

  @Override
  public TrendSettings read(Settings settings) {
    return TrendSettings.read(settings);
  }

  @Override
  public Result run(TrendSettings settings, JobContext context) throws IOException {
    settings.endDateWarning().ifPresent(context::warn);
    Result result =
        settings.mode() == Mode.INDEX
            ? SolrIndexer.run(settings, context)
            : TrendsCommand.run(settings, context);
    List<String> lines = new ArrayList<>(result.findings());
    if (!settings.dates().equals(DateRange.ALL)) {
      lines.addAll(List.of("", "Days used: " + settings.dates().describe() + "."));
    }
    if (!settings.matching().keepsAll()) {
      lines.addAll(
          List.of(
              "",
              "Only the articles that match " + settings.matching().describe() + " were used."));
    }
    return new Result(result.counts(), lines, result.report());
  }
}
