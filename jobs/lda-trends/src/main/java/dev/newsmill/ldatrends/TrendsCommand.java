package dev.newsmill.ldatrends;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.model.ModelFile;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.results.Printout;
import dev.newsmill.ldatrends.results.SmallTables;
import dev.newsmill.ldatrends.results.TrendReport;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The command: reads from files or Solr, runs the {@link TopicAnalysis}, and writes its tables. */
final class TrendsCommand {
  private TrendsCommand() {}

  static Result run(TrendSettings settings, JobContext context) throws IOException {
    ComputeContext compute = context.compute();
    Optional<TopicModel> given =
        settings.model().isEmpty()
            ? Optional.empty()
            : Optional.of(ModelFile.load(context.storage(), settings.model().get()));
    Optional<SolrSource> solr =
        settings.mode() == Mode.ANALYSE_SOLR
            ? Optional.of(new SolrSource(settings, context))
            : Optional.empty();
    List<String> stopWords = Texts.stopWords(settings.text(), compute);
    given.ifPresent(model -> TopicAnalysis.requireAgreement(model, settings, stopWords));
    // Nothing here is resumed, so checkpoints of a run that died are only litter.
    context.storage().of(compute.scratch()).delete(compute.scratch(), true);

    try (Corpus corpus =
            solr.isPresent()
                ? solr.get().read()
                : Corpus.read(settings.corpus().orElseThrow(), settings.dates(), context);
        TopicAnalysis analysis =
            given.isPresent()
                ? TopicAnalysis.apply(given.get(), corpus, settings, compute)
                : TopicAnalysis.train(corpus, stopWords, settings, compute)) {
      Optional<Timeline> timeline = analysis.timeline();
      List<Topic> topics =
          solr.map(it -> it.topics(analysis.distributions())).orElseGet(analysis::topics);
      Findings findings =
          analysis.findings(topics, timeline, timeline.map(analysis::bursts).orElse(List.of()));

      LargeTables.write(context, analysis.distributions().rows());
      ModelFile.save(analysis.model(), context.draft());
      SmallTables.write(findings, context.draft());
      List<String> lines = new ArrayList<>(Printout.lines(findings));
      solr.ifPresent(it -> lines.addAll(List.of("", it.save(topics))));
      return new Result(analysis.counts(), lines, TrendReport.of(findings));
    }
  }
}
