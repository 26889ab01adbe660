package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.stories.ArticleKeys;
import dev.newsmill.similarity.stories.Assignment;
import dev.newsmill.similarity.stories.Canopies;
import dev.newsmill.similarity.stories.Grouping;
import dev.newsmill.similarity.stories.LiveStories;
import dev.newsmill.similarity.stories.StoredArticle;
import dev.newsmill.similarity.stories.StoryRule;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.hadoop.fs.Path;

/**
 * Finds the stories of an index. To go on from an earlier run, it indexes the input together with
 * the articles of that run's live stories, so that words weigh the same in both, and copies meet.
 */
final class StoryAnalysis {
  private static final double NOTABLE_SHARE = 0.05;

  /** An earlier run, and which of its stories count. */
  private record Earlier(PreviousRun run, LiveStories live) {}

  /**
   * The stories, and the index that they are of: the input's, or that with the earlier articles.
   */
  record Found(TaskValue<Assignment> stories, SimilarityContext context, int completeFrom) {}

  private final SimilaritySettings settings;
  private final StoryRule rule;
  private final ArticleKeys input;
  private final Optional<Earlier> earlier;

  StoryAnalysis(
      SimilaritySettings settings, Optional<PreviousRun> previous, SimilarityContext context) {
    this.settings = settings;
    rule = settings.stories().rule();
    input = keysOf(context);
    earlier =
        previous.map(run -> new Earlier(run, new LiveStories(input.days(), run.state(), rule)));
  }

  /** About how much text it reads of the earlier run. */
  long earlierCharacters() {
    return earlier.map(it -> it.run().state().charactersOf(it.live())).orElse(0L);
  }

  /** The embeddings that the earlier run has made with the same model. */
  List<Source<Embedder.Known>> knownEmbeddings(Embedder embedder, SimilarityContext context) {
    return earlier.filter(it -> it.run().state().model().equals(embedder.model().key())).isEmpty()
        ? List.of()
        : storedArticles(context).stream()
            .map(
                file ->
                    file.map(
                        it ->
                            Optional.of(
                                new Embedder.Known(
                                    it.article().id(), it.embeddedText(), it.embedding()))))
            .toList();
  }

  /** Takes the input's index, with its embeddings if there is a model, and its copies. */
  Found run(SimilarityContext context, Clusters copies, Optional<Embedder> embedder)
      throws IOException {
    ArticleKeys stored = storedKeys(context);
    int[] places = input.placesIn(stored);
    long known = IntStream.of(places).filter(place -> place != Canopies.NONE).count();
    checkIds(places, known, stored, context.compute());
    warnOfDates(places, context.compute());
    boolean isWhole = known == stored.size();
    SimilarityContext all =
        isWhole
            ? context
            : withEarlierArticles(context, input.size() + stored.size() - known, embedder);
    ArticleKeys keys = isWhole ? input : keysOf(all);
    Grouping grouping =
        new Grouping(
            keys.days(),
            Assignment.earlierStories(keys, stored),
            isWhole ? copies : DuplicateSearch.run(settings.shingling(), all));
    new StorySearch(rule).run(grouping, all);
    return new Found(
        all.runner().share(new Assignment(grouping.leaders(), keys, input, stored)),
        all,
        earlier
            .map(it -> Math.max(it.live().completeFrom(), it.run().state().completeFrom()))
            .orElse(Integer.MIN_VALUE));
  }

  /** How many articles of the input have no date. */
  long undated() {
    return IntStream.of(input.days()).filter(day -> day == StoryRule.UNDATED).count();
  }

  private static ArticleKeys keysOf(SimilarityContext context) {
    return ArticleKeys.join(
        context.collect(
            "Reading dates",
            context.eachBlock((index, block) -> ArticleKeys.of(index.articles(block)))));
  }

  private List<Source<StoredArticle>> storedArticles(SimilarityContext context) {
    return earlier
        .map(it -> it.run().articles(it.live(), context.compute().storageFor(context.runner())))
        .orElse(List.of());
  }

  private ArticleKeys storedKeys(SimilarityContext context) {
    return ArticleKeys.join(
        earlier.isEmpty()
            ? List.of()
            : context.collect(
                "Reading the earlier stories",
                Source.readAll(storedArticles(context), context.runner())
                    .perPartition(
                        (file, some) -> ArticleKeys.ofStored(Streams.of(some).toList()))));
  }

  private SimilarityContext withEarlierArticles(
      SimilarityContext context, long size, Optional<Embedder> embedder) throws IOException {
    TaskValue<long[]> inputIds =
        context.runner().share(LongStream.of(input.ids()).sorted().toArray());
    TaskValue<Library> index = context.sharedIndex();
    List<Source<Article>> sources = new ArrayList<>();
    IntStream.range(0, context.layout().blocks())
        .forEach(block -> sources.add(() -> index.value().articles(block)));
    for (Source<StoredArticle> file : storedArticles(context)) {
      sources.add(
          file.map(
              stored ->
                  Optional.of(stored.article())
                      .filter(
                          it -> Arrays.binarySearch(inputIds.value(), ArticleKeys.idOf(it)) < 0)));
    }
    Partitioned<Article> articles = Source.readAll(sources, context.runner()).cache();
    ComputeContext compute = context.compute().withoutWarnings();
    Path folder = new Path(compute.scratch(), "with-earlier-articles");
    Library words;
    try {
      words =
          new CorpusIndexer(settings, folder, compute)
              .index(
                  new CorpusIndexer.Input(articles, size, Map.of(), articles::release),
                  context.index().catalogue().rules(),
                  true);
    } finally {
      articles.release();
    }
    SimilarityContext all = context.with(words);
    if (embedder.isEmpty()) {
      return all;
    }
    List<Source<Embedder.Known>> known = new ArrayList<>(knownEmbeddings(embedder.get(), context));
    known.addAll(Embedder.embeddingsOf(context));
    return embedder.get().addTo(all, known);
  }

  /**
   * Ids such as row numbers name other articles on each day, which would all be in wrong stories. A
   * few live blogs change too.
   */
  private void checkIds(int[] places, long known, ArticleKeys stored, ComputeContext compute) {
    long changed =
        IntStream.range(0, places.length)
            .filter(
                at -> places[at] != Canopies.NONE && input.differsWholly(at, stored, places[at]))
            .count();
    String finding =
        "The ids of %s stood for another title and text in the previous run"
            .formatted(Numbers.count(changed, "article"));
    if (changed > 1 && 2 * changed > known && 2 * changed > Math.min(input.size(), stored.size())) {
      throw new UserError(
          finding
              + ". With --previous, an id must name one article on all days: use one such as the URL, with --column id=url.");
    }
    if (changed > 0) {
      compute.warn(finding + ". They were taken for edits, and stay in their stories.");
    }
  }

  private void warnOfDates(int[] places, ComputeContext compute) {
    if (undated() > NOTABLE_SHARE * input.size()) {
      compute.warn(
          "There is no date for %s, so their stories go by their text alone, and like events of different times may be one."
              .formatted(Numbers.count(undated(), "article")));
    }
    int from = earlier.map(it -> it.run().state().completeFrom()).orElse(Integer.MIN_VALUE);
    long late =
        IntStream.range(0, places.length)
            .filter(at -> places[at] == Canopies.NONE && input.days()[at] < from)
            .count();
    if (late > 0) {
      compute.warn(
          "The previous run no longer has the stories that ended before %s. The %s from that time were grouped anew."
              .formatted(LocalDate.ofEpochDay(from), Numbers.count(late, "article")));
    }
  }
}
