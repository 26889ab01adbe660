package dev.newsmill.similarity;

import dev.newsmill.Internal;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.TextSettings;
import dev.newsmill.job.DemoStep;
import dev.newsmill.job.DemoStep.Highlight;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The command {@code similarity}: every article's nearest neighbours by TF-IDF, the clusters of
 * near-duplicates, and the stories. In a program, use {@link Neighbors}, {@link Duplicates} and
 * {@link Stories}.
 */
public final class Similarity implements Job<SimilaritySettings> {
  static final String NAME = "similarity";

  private static final int MAX_TOP_OF_A_SHORT_RUN = 25;
  private static final long MAX_TEXT_OF_A_SHORT_RUN = 32 << 20;

  private static final List<Flag> FLAGS =
      List.of(
          new Flag("top", "K", "How many neighbours to give an article."),
          new Flag("min-score", "X", "Leave out neighbours with a lower score, from 0 to 1."),
          new Flag(
              "duplicate-threshold", "X", "The share of their wording that copies have in common."),
          new Flag(
              "keep-boilerplate", "", "Compare paywall notices and the like as any other text."),
          new Flag("stories", "", "Group the articles by event."),
          new Flag(
              "story-threshold",
              "X",
              "The mean score from which articles are one story. Higher gives smaller stories."),
          new Flag("previous", "OUTPUT", "Go on from that run's stories, and keep their ids."),
          new Flag(
              "embeddings",
              "MODEL",
              "Compare by meaning too, with an ONNX model: a name on Hugging Face, or a folder."),
          new Flag("embedding-weight", "X", "The model's share of a score, from 0 to 1."),
          new Flag("query", "PHRASE", "Compare the best articles that contain it."),
          new Flag("limit", "N", "How many articles to compare for a query."),
          new Flag("like", "ID", "Print one article's neighbours."),
          new Flag("cache", "DIR", "Keep vectors and answers there, for later runs."),
          new Flag("method", "METHOD", "exact, approximate, or auto to go by the corpus's size."));

  public static void main(String[] args) {
    Harness.main(new Similarity(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Finds each article's nearest neighbours, its copies and its story. With --query or --like and no --output, it only prints that answer.";
  }

  @Override
  public List<Flag> flags() {
    return Stream.of(FLAGS, TextSettings.FLAGS, CorpusSettings.FLAGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean needsOutput(Settings settings) {
    return (settings.text("query").isEmpty() && settings.text("like").isEmpty())
        || StorySettings.isWanted(settings);
  }

  @Override
  public List<String> otherOutputs(Settings settings) {
    return settings.text("cache").stream().toList();
  }

  @Internal
  @Override
  public List<String> extraJars(Settings settings) {
    return settings.text("embeddings").isPresent() ? List.of("onnx") : List.of();
  }

  @Override
  public List<DemoStep> demo(String samples, String output) {
    return List.of(
        new DemoStep(
            name(),
            "Which articles tell one story, who had it first, and which are copies?",
            List.of("--input", samples + "/news.jsonl", "--stories", "--query", "yacht"),
            List.of(
                new Highlight(
                    "The largest stories",
                    "A story is the articles on one event, across outlets and days.",
                    3),
                new Highlight(
                    "The most copied articles",
                    "Reports that several outlets printed word for word.",
                    2))));
  }

  @Internal
  @Override
  public long shortRunBytes(Settings settings) {
    SimilaritySettings own = read(settings);
    return own.top() <= MAX_TOP_OF_A_SHORT_RUN
            && own.stories().previous().isEmpty()
            && own.embeddings().isEmpty()
        ? Math.min(own.maxDriverText(), MAX_TEXT_OF_A_SHORT_RUN)
        : 0;
  }

  @Override
  public SimilaritySettings read(Settings settings) {
    return SimilaritySettings.read(settings);
  }

  @Override
  public Result run(SimilaritySettings settings, JobContext context) throws IOException {
    return new SimilarityAnalysis(settings, context).run();
  }
}
