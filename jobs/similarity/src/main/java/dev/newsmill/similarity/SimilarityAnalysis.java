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
 * The command from top to bottom: the index, the queries, and then all duplicates, neighbours and
 * stories. Only this class and {@link Queries} ask the cache; the steps take and return values.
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
    // To fail before the work. A warning now would be cached as one about the input.
    PreviousRun.open(settings.stories(), compute.withoutWarnings());
    Optional<Embedder> embedder = Embedder.open(settings, compute);
    embedder.ifPresent(it -> job.describeRuntime("embeddings", it.model().description()));
    try (IndexCache cache = IndexCache.open(settings, stopWords, job)) {
      Optional<Library> cached = cache.find();
      Library words = cached.isPresent() ? cached.get() : buildIndex(stopWords, cache);
      AnswerCache answers = cache.answersOf(words);
      Optional<StoryAnalysis> stories =
          settings.stories().wanted()
              ? Optional.of(
                  new StoryAnalysis(
                      settings,
                      PreviousRun.open(settings.stories(), compute),
                      runners.forQueries(words)))
              : Optional.empty();
      long earlier = stories.map(StoryAnalysis::earlierCharacters).orElse(0L);
      Library index =
          embedder.isEmpty()
              ? words
              : embed(runners.forAllPairs(words, earlier), embedder.get(), stories, answers);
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
        SimilarityContext context = runners.forAllPairs(index, earlier);
        Clusters clusters = findDuplicates(context, answers);
        if (stories.isPresent()) {
          findings.add(
              0,
              StoryOutput.write(
                  stories.get().run(context, clusters, embedder), stories.get().undated(), job));
        }
        findings.add(writeTables(context, clusters, answers));
      }

      Map<String, Long> counts = new LinkedHashMap<>(index.catalogue().counts());
      counts.put("terms", (long) index.catalogue().terms());
      counts.put("articles_from_cache", cached.isPresent() ? index.layout().articles() : 0L);
      counts.put("answers_from_cache", answers.hits());
      return result(counts, findings, index.catalogue().origin().languages(), embedder);
    }
  }

  private Library buildIndex(List<String> stopWords, IndexCache cache) throws IOException {
    CorpusIndexer indexer = new CorpusIndexer(settings, cache.newFolder(), compute);
    try (Corpus corpus = Corpus.read(settings.corpus(), runners.maxDriverText(), job)) {
      Library index = indexer.index(corpus, stopWords, settings.needsTexts());
      cache.put(index);
      return index;
    }
  }

  private static Library embed(
      SimilarityContext context,
      Embedder embedder,
      Optional<StoryAnalysis> stories,
      AnswerCache answers)
      throws IOException {
    List<Source<Embedder.Known>> known =
        stories.map(it -> it.knownEmbeddings(embedder, context)).orElse(List.of());
    Shelf files =
        answers.files(
            List.of("embeddings", embedder.model().key()),
            context.index().shelf(),
            folder -> embedder.embed(context, known, folder));
    return embedder.attach(context.index(), files);
  }

  private Finding writeTables(SimilarityContext context, Clusters clusters, AnswerCache answers)
      throws IOException {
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
            plan.approximate() ? settings.candidates() : "exact",
            AnswerCache.scoring(context.index()));
    Optional<Shelf> cached = answers.findFiles(key);
    if (cached.isPresent()) {
      NeighborLists stored = context.neighborFiles(cached.get());
      return context.eachBlock((index, block) -> new NeighborBlock(block, stored.read(block)));
    }
    Partitioned<NeighborBlock> lists = search.run(plan);
    answers.putFiles(key, folder -> lists.forEach(context.neighborFiles(folder)::write));
    return lists;
  }

  private Result result(
      Map<String, Long> counts,
      List<Finding> findings,
      String languages,
      Optional<Embedder> embedder) {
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
    if (embedder.isPresent()) {
      lines.add(embedder.get().sentence());
      sections.add(new Report.Section("Model", embedder.get().sentence(), List.of()));
    }
    String title =
        settings.stories().wanted()
            ? "Stories, similar articles and copies"
            : "Similar articles and copies";
    return new Result(counts, lines, new Report(title, sections));
  }
}
