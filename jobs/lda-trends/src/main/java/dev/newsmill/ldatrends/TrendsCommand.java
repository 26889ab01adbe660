package dev.newsmill.ldatrends;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.model.ModelFile;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Answers;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.results.Printout;
import dev.newsmill.ldatrends.results.SmallTables;
import dev.newsmill.ldatrends.results.TrendReport;
import dev.newsmill.ldatrends.topics.LabelFile;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    LabelFile labels = labels(settings, given, compute);
    Optional<SolrSource> solr =
        settings.mode() == Mode.ANALYSE_SOLR
            ? Optional.of(new SolrSource(settings, context))
            : Optional.empty();
    List<String> stopWords = Texts.stopWords(settings.text(), compute);
    given.ifPresent(model -> ModelOptions.requireAgreement(model, settings, stopWords));
    // Nothing here is resumed, so checkpoints of a run that died are only litter.
    context.storage().of(compute.scratch()).delete(compute.scratch(), true);

    try (Corpus corpus =
        solr.isPresent()
            ? solr.get().read()
            : Corpus.read(settings.corpus().orElseThrow(), settings.dates(), context)) {
      // Before the training, since it may fail.
      Optional<Facet> facet = FacetSearch.values(corpus, settings.questions(), compute);
      try (TopicAnalysis analysis =
          given.isPresent()
              ? TopicAnalysis.apply(given.get(), corpus, settings, compute)
              : TopicAnalysis.train(corpus, stopWords, settings, compute)) {
        analysis.relabel(labels);
        List<Topic> topics =
            solr.map(it -> it.topics(analysis.distributions())).orElseGet(analysis::topics);
        Findings findings = findings(analysis, topics, corpus, facet, settings, compute);
        LargeTables.write(context, analysis.distributions().rows());
        LargeTables.write(context, analysis.distributions().sheet());
        ModelFile.save(analysis.model(), context.draft());
        SmallTables.write(findings, context.draft());

        List<String> lines = new ArrayList<>(Printout.lines(findings));
        solr.ifPresent(it -> lines.addAll(List.of("", it.save(topics))));
        return new Result(analysis.counts(), lines, TrendReport.of(findings));
      }
    }
  }

  private static Findings findings(
      TopicAnalysis analysis,
      List<Topic> topics,
      Corpus corpus,
      Optional<Facet> facet,
      TrendSettings settings,
      ComputeContext context) {
    Optional<Timeline> timeline = analysis.timeline();
    Optional<Timeline> moving = timeline.filter(it -> it.periods().size() > 1);
    Optional<Period> period = timeline.map(it -> it.calendar().period()).or(settings::period);
    Optional<TermSearch> search =
        settings.questions().terms().map(terms -> new TermSearch(corpus, terms, context));
    Answers answers =
        new Answers(
            moving.map(analysis::events).orElse(List.of()),
            analysis.counts().getOrDefault(TopicAnalysis.COPIES, 0L),
            moving.map(analysis::headlines).orElse(PeriodHeadlines.NONE),
            search.map(it -> it.withHeadlines(it.overTime(period))),
            facet.map(
                values ->
                    new FacetFindings(
                        values,
                        analysis.topicsBy(values),
                        analysis.wordsBy(values),
                        search.map(it -> it.by(values)).orElse(Map.of()))),
            analysis.topicChoice());
    return analysis.findings(topics, timeline, answers);
  }

  private static LabelFile labels(
      TrendSettings settings, Optional<TopicModel> given, ComputeContext context)
      throws IOException {
    Optional<String> file = settings.questions().labelsFile();
    if (file.isEmpty()) {
      return LabelFile.NONE;
    }
    LabelFile labels = LabelFile.read(file.get(), context);
    if (given.isPresent() || !settings.questions().choosesTopics()) {
      labels.requireTopics(given.map(TopicModel::topicCount).orElse(settings.topics()));
    }
    return labels;
  }
}
