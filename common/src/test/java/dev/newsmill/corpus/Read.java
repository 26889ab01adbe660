package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.scan.InputPreview;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Report;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.fs.FileUtil;

/** What a job gets from the reader, on real Spark and through the harness. */
record Read(List<Article> articles, Map<String, Long> counts, String warnings, int partitions) {
  static Read of(Path input, String... options) throws IOException {
    LocalSpark.session();
    Path output = Files.createTempDirectory("newsmill-reader");
    List<String> args =
        new ArrayList<>(List.of("--input", input.toString(), "--output", output + "/out"));
    args.addAll(List.of(options));
    Collecting job = new Collecting();
    Screen screen = new Screen();
    try {
      Harness.run(job, args, screen.log());
    } finally {
      FileUtil.fullyDelete(output.toFile());
    }
    assertThat(job.counts.get("rows"))
        .isEqualTo(
            Stream.of(
                    "articles",
                    "no_text",
                    "broken",
                    "outside_dates",
                    "no_date",
                    "repeated_id",
                    "other_language",
                    "other_kind",
                    "not_matching")
                .mapToLong(job.counts::get)
                .sum());
    String warnings =
        screen
            .err()
            .lines()
            .filter(line -> line.startsWith("Warning"))
            .collect(Collectors.joining("\n"));
    return new Read(job.articles, job.counts, warnings, job.partitions);
  }

  /** The message with which the reader refuses. */
  static String error(Path input, String... options) {
    Throwable failure = catchThrowable(() -> of(input, options));
    UserError error = ExceptionUtils.throwableOfType(failure, UserError.class);
    assertThat(error).as("a UserError, not %s", failure).isNotNull();
    return error.getMessage();
  }

  List<String> ids() {
    return articles.stream().map(Article::id).toList();
  }

  List<String> titles() {
    return articles.stream().map(Article::title).toList();
  }

  List<String> languages() {
    return articles.stream().map(Article::language).toList();
  }

  List<String> bodies() {
    return articles.stream().map(Article::body).toList();
  }

  List<String> dates() {
    return articles.stream().map(article -> String.valueOf(article.published())).toList();
  }

  private static final class Collecting implements Job<CorpusSettings> {
    List<Article> articles;
    Map<String, Long> counts;
    int partitions;

    @Override
    public String name() {
      return "test-analysis";
    }

    @Override
    public String purpose() {
      return "Collects the articles.";
    }

    @Override
    public List<Flag> flags() {
      return Stream.concat(
              CorpusSettings.FLAGS.stream(), Stream.of(new Flag("split-size", "SIZE", "")))
          .toList();
    }

    @Override
    public CorpusSettings read(Settings settings) {
      return CorpusSettings.read(settings);
    }

    @Override
    public Result run(CorpusSettings settings, JobContext context) throws IOException {
      try (Corpus corpus = Corpus.read(settings, context)) {
        articles = corpus.articles().collect();
        counts = corpus.counts();
        partitions = corpus.articles().getNumPartitions();
        assertThat(corpus.size()).isEqualTo(articles.size());
        assertThatAPreviewAgrees(settings, context);
      }
      return new Result(counts, List.of(), new Report("Articles", List.of()));
    }

    private void assertThatAPreviewAgrees(CorpusSettings settings, JobContext context)
        throws IOException {
      Scan scan = new Scan(settings.options(), settings.dateFormat(), context.shared().dates());
      InputPreview preview =
          new InputPreview(context.shared().inputs(), scan, 0, context.storage());
      List<Article> previewed = new ArrayList<>();
      preview.read(settings.languages(), settings.matching(), previewed::add);
      assertThat(previewed).isEqualTo(articles);
      assertThat(preview.counts()).isEqualTo(counts);
      assertThat(preview.warnings()).isEqualTo(context.warnings());
    }
  }

  /** Title, date, source, section, authors, body and language. */
  static List<Object> fields(Article a) {
    return Arrays.asList(
        a.title(),
        String.valueOf(a.published()),
        a.source(),
        a.section(),
        a.authors(),
        a.body(),
        a.language());
  }
}
