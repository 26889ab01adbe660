package dev.newsmill.similarity;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.job.Result;
import dev.newsmill.report.Report;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.NeighborBlock;
import dev.newsmill.similarity.neighbors.NeighborLists;
import dev.newsmill.similarity.results.Finding;
import dev.newsmill.similarity.results.NeighborTally;
import dev.newsmill.similarity.results.Resemblance;
import dev.newsmill.similarity.results.SurveyFinding;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The command from top to bottom: the index, the queries, and then all duplicates and neighbours.
 * Only this class and {@link Queries} ask the cache; the steps take and return values.
 */
final class SimilarityAnalysis {
  private final SimilaritySettings settings;
  private final JobContext job;
  private final ComputeContext compute;
  private final RunnerChoice runners;

  SimilarityAnalysis(SimilaritySettings settings, JobContext job) {
    this.settings = settings;
    this.job = job;
    compute = job.compute();
    runners = new RunnerChoice(settings, compute);
  }

  Result run() throws IOException {
    // Nothing here is resumed, so the files of a run that died are of no use.
    job.storage().of(job.workFolder()).delete(job.workFolder(), true);
    List<String> stopWords = Texts.stopWords(settings.text(), compute);
    try (IndexCache cache = IndexCache.open(settings, stopWords, job)) {
      Optional<Library> cached = cache.find();
      Library index = cached.isPresent() ? cached.get() : buildIndex(stopWords, cache);
      AnswerCache answers = cache.answersOf(index);

      List<Finding> findings = new ArrayList<>();
      Queries queries = new Queries(index, answers, runners, job.draft());
      if (settings.like().isPresent()) {
        findings.add(
            queries.like(settings.like().get(), settings.wanted(index.layout().articles())));
      }
      if (settings.query().isPresent()) {
        findings.add(queries.phrase(settings.query().get()));
      }
      if (!job.shared().output().isEmpty()) {
        findings.add(writeTables(runners.forAllPairs(index), answers));
      }

      Map<String, Long> counts = new LinkedHashMap<>(index.catalogue().counts());
      counts.put("terms", (long) index.catalogue().terms());
      counts.put("articles_from_cache", cached.isPresent() ? index.layout().articles() : 0L);
      counts.put("answers_from_cache", answers.hits());
      return result(counts, findings, index.catalogue().origin().languages());
    }
  }

  private Library buildIndex(List<String> stopWords, IndexCache cache) throws IOException {
    boolean withTexts = settings.query().isPresent() || settings.cache().isPresent();
    CorpusIndexer indexer = new CorpusIndexer(settings, cache.newFolder(), compute);
    try (Corpus corpus = Corpus.read(settings.corpus(), runners.maxDriverText(), job)) {
      Library index = indexer.index(corpus, stopWords, withTexts);
      cache.put(index);
      return index;
    }
  }

  private Finding writeTables(SimilarityContext context, AnswerCache answers) throws IOException {
    Clusters clusters = findDuplicates(context, answers);
    NeighborSearch search = new NeighborSearch(settings, context);
    NeighborSearch.Plan plan = search.plan(clusters);
    Partitioned<NeighborBlock> lists = findNeighbors(search, plan, context, answers);

    TaskValue<Clusters> shared = context.runner().share(clusters);
    NeighborTable neighbors = new NeighborTable(lists, shared, context);
    DuplicateTable duplicates = new DuplicateTable(shared, context);
    LargeTables.write(job, neighbors.rows());
    LargeTables.write(job, duplicates.rows());

    NeighborTally tally = neighbors.tally();
    int[] sizes = clusters.sizes(number -> true);
    return new SurveyFinding(
        context.layout().articles(),
        plan.approximate(),
        plan.sentence(),
        tally,
        Resemblance.of(tally.closest(), context.index()),
        settings.shingling(),
        sizes.length,
        IntStream.of(sizes).sum(),
        duplicates.largest());
  }

  private Clusters findDuplicates(SimilarityContext context, AnswerCache answers)
      throws IOException {
    List<?> key = List.of("copies", settings.shingling(), compute.seed());
    Optional<Shelf> cached = answers.findFiles(key);
    if (cached.isPresent()) {
      return Clusters.read(cached.get());
    }
    Clusters clusters = DuplicateSearch.run(settings.shingling(), context);
    answers.putFiles(key, clusters::write);
    return clusters;
  }

  private Partitioned<NeighborBlock> findNeighbors(
      NeighborSearch search,
      NeighborSearch.Plan plan,
      SimilarityContext context,
      AnswerCache answers)
      throws IOException {
    List<?> key =
        List.of(
            "neighbors",
            settings.wanted(context.layout().articles()),
            plan.approximate() ? settings.candidates() : "exact");
    Optional<Shelf> cached = answers.findFiles(key);
    if (cached.isPresent()) {
      NeighborLists stored = context.neighborFiles(cached.get());
      return context.eachBlock((index, block) -> new NeighborBlock(block, stored.read(block)));
    }
    Partitioned<NeighborBlock> lists = search.run(plan);
    answers.putFiles(key, folder -> lists.forEach(context.neighborFiles(folder)::write));
    return lists;
  }

  private static Result result(Map<String, Long> counts, List<Finding> findings, String languages) {
    List<String> lines = new ArrayList<>();
    List<Report.Section> sections = new ArrayList<>();
    for (Finding finding : findings) {
      counts.putAll(finding.counts());
      lines.addAll(finding.lines());
      lines.add("");
      sections.addAll(finding.sections());
    }
    lines.add(languages);
    sections.add(new Report.Section("Languages", languages, List.of()));
    return new Result(counts, lines, new Report("Similar articles and copies", sections));
  }
}
