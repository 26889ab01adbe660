package dev.newsmill.bench.topics;

import dev.newsmill.bench.Tokens;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.TrendSettings;
import dev.newsmill.report.Report;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Reads as lda-trends does, and writes the {@link Tokens}. Its findings are the terms. */
record TokenExport(Path file) implements Step {
  @Override
  public Result run(TrendSettings settings, JobContext context) throws IOException {
    try (Corpus corpus = Corpus.read(settings.corpus().orElseThrow(), context);
        Texts texts =
            new Texts(
                corpus,
                Texts.rules(settings.text(), List.of(), corpus, context.compute()),
                context.compute())) {
      Vocabulary vocabulary = texts.vocabulary(settings.text().pruning());
      Files.write(
          file,
          texts.documents(vocabulary).collect().stream()
              .filter(document -> document.terms().length > 0)
              .map(document -> StringUtils.join(document.terms(), ' '))
              .toList());
      List<String> terms = vocabulary.terms().stream().map(Vocabulary.Term::shown).toList();
      return new Result(Map.of(), terms, new Report("Tokens", List.of()));
    }
  }
}
