package dev.newsmill.corpus;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.scan.Account;
import dev.newsmill.corpus.scan.Batch;
import dev.newsmill.corpus.scan.BatchReader;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Listing;
import dev.newsmill.corpus.scan.Planner;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.Scanned;
import dev.newsmill.corpus.scan.Tally;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import dev.newsmill.text.LanguageDetector;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import scala.Function1;

/**
 * The articles of a job's inputs. Reading takes two Spark jobs: one parses and caches the rows, and
 * one finds the first of each id.
 */
public final class Corpus implements AutoCloseable {
  private final List<JavaRDD<?>> cached = new ArrayList<>();
  private final JavaRDD<Article> articles;
  private final Map<String, Long> counts;

  /** Fails with a {@link UserError} for a mistake in the input, and if no article is left. */
  public static Corpus read(CorpusSettings settings, JobContext context) throws IOException {
    return read(settings, context.shared().dates(), context);
  }

  /** The same, with other dates than those of --from and --until. */
  public static Corpus read(CorpusSettings settings, DateRange dates, JobContext context)
      throws IOException {
    Listing listing =
        Listing.of(context.shared().inputs(), context.inputFiles(), context.storage());
    Planner planner =
        new Planner(context.storage(), new Scan(settings.options(), settings.dateFormat(), dates));
    planner.check(listing.files());
    return new Corpus(
        settings, dates, context, listing, planner.batches(listing.files(), settings.splitSize()));
  }

  /**
   * Articles that come from no files, and that have their own ids. There must be some.
   *
   * @param leftOut the source's other rows, by reason
   */
  public static Corpus of(
      JavaRDD<Article> articles, Map<Count, Long> leftOut, String label, JobContext context) {
    return new Corpus(articles, leftOut, label, context);
  }

  /** The same, with only the articles in some languages. One that declares none is detected. */
  @Internal
  public static Corpus of(
      JavaRDD<Article> articles,
      Map<Count, Long> leftOut,
      LanguageFilter languages,
      String label,
      JobContext context) {
    if (languages.equals(LanguageFilter.ALL)) {
      return of(articles, leftOut, label, context);
    }
    JavaRDD<Article> told =
        articles
            .map(
                it ->
                    it.language() != null
                        ? it
                        : it.withLanguage(LanguageDetector.guess(it.text()).orElse(null)))
            .persist(StorageLevel.MEMORY_AND_DISK());
    try {
      Map<Count, Long> all = new HashMap<>(leftOut);
      all.put(Count.OTHER_LANGUAGE, inOtherLanguages(told, languages, context));
      return of(told.filter(languages::keeps), all, label, context);
    } finally {
      told.unpersist(false);
    }
  }

  private Corpus(
      JavaRDD<Article> source, Map<Count, Long> leftOut, String label, JobContext context) {
    articles = cache(source);
    Sizes sizes =
        context.step(
            label, source.getNumPartitions(), () -> source.map(Sizes::of).reduce(Sizes::plus));
    counts = new LinkedHashMap<>();
    for (Count count : Count.values()) {
      counts.put(count.label(), leftOut.getOrDefault(count, 0L));
    }
    counts.put(Count.ROWS.label(), leftOut.values().stream().reduce(sizes.articles(), Long::sum));
    counts.put(Count.ARTICLES.label(), sizes.articles());
    counts.put(Count.SUMMARY_ONLY.label(), sizes.summaryOnly());
    if (sizes.summaryOnly() > 0) {
      context.warn(Account.summaryOnlyWarning(sizes.summaryOnly()));
    }
  }

  private Corpus(
      CorpusSettings settings,
      DateRange dates,
      JobContext context,
      Listing listing,
      List<Batch> batches) {
    Scan scan = new Scan(settings.options(), settings.dateFormat(), dates);
    JavaRDD<Scanned> scanned = cache(scan(scan, batches, context));
    try {
      List<Tally> tallies =
          context.step(
              "Reading " + Numbers.count(listing.files().size(), "file"),
              batches.size(),
              () -> scanned.filter(Tally.class::isInstance).map(Tally.class::cast).collect());
      Account account = new Account(scan, listing, batches, tallies);
      JavaRDD<Article> selected =
          withoutEmptyBatches(
              scanned.mapPartitionsWithIndex(account.settlement()::articles, true), tallies);
      LanguageFilter languages = settings.languages();
      account.leftOut(Count.OTHER_LANGUAGE, inOtherLanguages(selected, languages, context));
      selected = selected.filter(languages::keeps);
      List<Tally> filled = tallies.stream().filter(tally -> tally.candidates() > 0).toList();
      Spread spread = new Spread(filled, settings.splitSize());
      if (spread.isWorthwhile()) {
        selected = cache(spread.apply(selected));
      }
      JavaRDD<Article> kept = FirstOfEachId.keep(selected, cache(FirstOfEachId.find(selected)));
      Sizes sizes =
          context.step(
              "Checking ids",
              FirstOfEachId.tasks(selected) + (spread.isWorthwhile() ? filled.size() : 0),
              () -> kept.map(Sizes::of).reduce(Sizes::plus));
      if (spread.isWorthwhile()) {
        scanned.unpersist(false);
      }
      account.kept(sizes.articles(), sizes.summaryOnly());
      account.warnings().forEach(context::warn);
      articles = kept;
      counts = account.counts();
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      close();
      throw e;
    }
  }

  /**
   * The articles in the order of the input, each with its own id and some text. They come from a
   * cache, and their partitions depend on the input and the settings but not on the cores.
   */
  public JavaRDD<Article> articles() {
    return articles;
  }

  public long size() {
    return requireNonNull(counts.get(Count.ARTICLES.label()));
  }

  /** For summary.json: see {@link Count}. */
  public Map<String, Long> counts() {
    return counts;
  }

  @Override
  public void close() {
    cached.forEach(rdd -> rdd.unpersist(false));
  }

  private static long inOtherLanguages(
      JavaRDD<Article> articles, LanguageFilter filter, JobContext context) {
    return filter.equals(LanguageFilter.ALL)
        ? 0
        : filter.leftOut(
            context.step(
                "Choosing languages",
                2 * articles.getNumPartitions(),
                () -> articles.map(LanguageFilter::codeOf).countByValue()));
  }

  private static JavaRDD<Scanned> scan(Scan scan, List<Batch> batches, JobContext context) {
    TaskStorage storage = context.taskStorage();
    return context
        .spark()
        .parallelize(batches, batches.size())
        .flatMap(
            batch -> {
              BatchReader reader = new BatchReader(storage.get(), scan, batch);
              TaskCompletionListener closer = task -> Failable.run(reader::close);
              TaskContext.get().addTaskCompletionListener(closer);
              return reader;
            });
  }

  /** Otherwise each later step would have a task for every batch outside the dates. */
  private static JavaRDD<Article> withoutEmptyBatches(
      JavaRDD<Article> articles, List<Tally> tallies) {
    BitSet filled = new BitSet();
    for (int batch = 0; batch < tallies.size(); batch++) {
      filled.set(batch, tallies.get(batch).candidates() > 0);
    }
    return articles.wrapRDD(
        PartitionPruningRDD.create(
            articles.rdd(),
            (Function1<Object, Object> & Serializable) batch -> filled.get((Integer) batch)));
  }

  private <T> JavaRDD<T> cache(JavaRDD<T> rdd) {
    cached.add(rdd);
    return rdd.persist(StorageLevel.MEMORY_AND_DISK());
  }

  private record Sizes(long articles, long summaryOnly) implements Serializable {
    static Sizes of(Article article) {
      return new Sizes(1, article.body() == null ? 1 : 0);
    }

    Sizes plus(Sizes other) {
      return new Sizes(articles + other.articles, summaryOnly + other.summaryOnly);
    }
  }
}
