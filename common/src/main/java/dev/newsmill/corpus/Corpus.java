package dev.newsmill.corpus;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.format.SourceFile;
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
import dev.newsmill.files.InputFiles;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.SharedSettings;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.SparkRunner;
import dev.newsmill.text.LanguageDetector;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/**
 * The articles of an analysis, from files or from a DataFrame, cached until it is closed. Reading
 * takes two Spark jobs: one parses and caches the rows, and one finds the first of each id.
 */
public final class Corpus implements AutoCloseable {
  private final List<Cached<?>> cached = new ArrayList<>();
  private final @Nullable JavaRDD<Article> rdd;
  private final Partitioned<Article> articles;
  private final boolean mayDeclareLanguages;
  private final Map<String, Long> counts;

  /** Fails with a {@link UserError} for a mistake in the input, and if no article is left. */
  public static Corpus read(CorpusSettings settings, JobContext context) throws IOException {
    return read(settings, context.shared().dates(), context);
  }

  /** The same, with other dates than those of --from and --until. */
  public static Corpus read(CorpusSettings settings, DateRange dates, JobContext context)
      throws IOException {
    return read(
        context.shared().inputs(), context.inputFiles(), settings, dates, context.compute());
  }

  /** The same for any files, folders and globs. */
  @Internal
  public static Corpus read(
      List<String> inputs,
      InputFiles files,
      CorpusSettings settings,
      DateRange dates,
      ComputeContext context)
      throws IOException {
    return read(inputs, files, settings, dates, 0, context);
  }

  /**
   * A command's input. If it has at most {@code maxDriverText} characters, the driver reads it
   * without starting Spark, and it is there only as {@link #partitioned}.
   */
  @Internal
  public static Corpus read(CorpusSettings settings, long maxDriverText, JobContext context)
      throws IOException {
    SharedSettings shared = context.shared();
    return read(
        shared.inputs(),
        context.inputFiles(),
        settings,
        shared.dates(),
        maxDriverText,
        context.compute());
  }

  private static Corpus read(
      List<String> inputs,
      InputFiles files,
      CorpusSettings settings,
      DateRange dates,
      long maxDriverText,
      ComputeContext context)
      throws IOException {
    Listing listing = Listing.of(inputs, files, context.storage());
    Scan scan = new Scan(settings.options(), settings.dateFormat(), dates);
    Planner planner = new Planner(context.storage(), scan);
    planner.check(listing.files());
    List<Batch> batches = planner.batches(listing.files(), settings.splitSize());
    String label = "Reading " + Numbers.count(listing.files().size(), "file");
    Function<List<Tally>, Account> accountOf =
        tallies -> new Account(scan, listing, batches, tallies);
    // A compressed file shows its length only once it is read, so the driver may have to give up.
    Optional<DriverInput> small =
        bytesReadWhole(listing, dates) < maxDriverText
            ? DriverInput.read(
                scan, batches, label, accountOf, settings.languages(), maxDriverText, context)
            : Optional.empty();
    return small.isPresent()
        ? new Corpus(small.get(), context)
        : new Corpus(scan(scan, batches, context), label, accountOf, settings, context);
  }

  /** Within dates, little of a large Parquet file may be read, so its size tells nothing. */
  private static long bytesReadWhole(Listing listing, DateRange dates) {
    return listing.files().stream()
        .filter(file -> dates.equals(DateRange.ALL) || !file.extension().equals("parquet"))
        .mapToLong(SourceFile::size)
        .sum();
  }

  /** The rows of a DataFrame, by the rules for the rows of a file, but with their text as it is. */
  @Internal
  public static Corpus of(
      Dataset<Row> rows, CorpusSettings settings, DateRange dates, ComputeContext context) {
    Scan scan = new Scan(settings.options(), settings.dateFormat(), dates);
    return new Corpus(
        DataFrameInput.scan(rows, scan),
        "Reading",
        tallies -> new Account(scan, tallies),
        settings,
        context);
  }

  /**
   * Articles that come from no files, and that have their own ids. There must be some.
   *
   * @param leftOut the source's other rows, by reason
   * @deprecated It needs a running command. The library takes any DataFrame of articles.
   */
  @Deprecated
  public static Corpus of(
      JavaRDD<Article> articles, Map<Count, Long> leftOut, String label, JobContext context) {
    return new Corpus(articles, leftOut, label, context.compute());
  }

  /**
   * Articles that have their own ids, as far as they are in some languages. There must be some. The
   * language of one that declares none is detected.
   *
   * @param leftOut the source's other rows, by reason
   */
  @Internal
  public static Corpus of(
      JavaRDD<Article> articles,
      Map<Count, Long> leftOut,
      LanguageFilter languages,
      String label,
      ComputeContext context) {
    if (languages.equals(LanguageFilter.ALL)) {
      return new Corpus(articles, leftOut, label, context);
    }
    try (Cached<Article> detected =
        Cached.of(
            articles.map(
                it ->
                    it.language() != null
                        ? it
                        : it.withLanguage(LanguageDetector.guess(it.text()).orElse(null))))) {
      Map<Count, Long> all = new HashMap<>(leftOut);
      all.put(Count.OTHER_LANGUAGE, inOtherLanguages(detected.rdd(), languages, context));
      return new Corpus(detected.rdd().filter(languages::keeps), all, label, context);
    }
  }

  private Corpus(
      JavaRDD<Article> source, Map<Count, Long> leftOut, String label, ComputeContext context) {
    JavaRDD<Article> kept = cache(source).rdd();
    rdd = kept;
    articles = SparkRunner.of(kept);
    mayDeclareLanguages = true;
    Sizes sizes = context.step(label, source.getNumPartitions(), () -> Sizes.of(kept));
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
      JavaRDD<Scanned> source,
      String label,
      Function<List<Tally>, Account> accountOf,
      CorpusSettings settings,
      ComputeContext context) {
    Cached<Scanned> parsed = cache(source);
    JavaRDD<Scanned> scanned = parsed.rdd();
    try {
      List<Tally> tallies =
          context.step(
              label,
              scanned.getNumPartitions(),
              () -> Rdds.collect(scanned.filter(Tally.class::isInstance).map(Tally.class::cast)));
      Account account = accountOf.apply(tallies);
      JavaRDD<Article> selected =
          withoutEmptyBatches(
              scanned.mapPartitionsWithIndex(account.settlement()::articles, true), tallies);
      LanguageFilter languages = settings.languages();
      account.leftOut(Count.OTHER_LANGUAGE, inOtherLanguages(selected, languages, context));
      selected = selected.filter(languages::keeps);
      List<Tally> filled = tallies.stream().filter(tally -> tally.candidates() > 0).toList();
      Rebalancer rebalancer = new Rebalancer(filled, settings.splitSize());
      if (rebalancer.isWorthwhile()) {
        selected = cache(rebalancer.apply(selected)).rdd();
      }
      JavaRDD<Article> kept =
          IdDeduplicator.keep(selected, cache(IdDeduplicator.find(selected)).rdd());
      Sizes sizes =
          context.step(
              "Checking ids",
              IdDeduplicator.tasks(selected) + (rebalancer.isWorthwhile() ? filled.size() : 0),
              () -> Sizes.of(kept));
      if (rebalancer.isWorthwhile()) {
        parsed.close();
      }
      account.kept(sizes.articles(), sizes.summaryOnly());
      account.warnings().forEach(context::warn);
      rdd = kept;
      articles = SparkRunner.of(kept);
      mayDeclareLanguages = account.declaresLanguages();
      counts = account.counts();
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      close();
      throw e;
    }
  }

  private Corpus(DriverInput input, ComputeContext context) {
    input.account().warnings().forEach(context::warn);
    rdd = null;
    articles = input.articles();
    mayDeclareLanguages = input.account().declaresLanguages();
    counts = input.account().counts();
  }

  /**
   * The articles in the order of the input, each with its own id and some text. They come from a
   * cache, and their partitions depend on the input and the settings but not on the cores.
   */
  public JavaRDD<Article> articles() {
    return requireNonNull(rdd, "The driver has read this corpus.");
  }

  /** The same articles, on whichever runner has read them. */
  @Internal
  public Partitioned<Article> partitioned() {
    return articles;
  }

  /** False if every article's language is one that the reader has detected. */
  boolean mayDeclareLanguages() {
    return mayDeclareLanguages;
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
    cached.forEach(Cached::close);
  }

  private static long inOtherLanguages(
      JavaRDD<Article> articles, LanguageFilter filter, ComputeContext context) {
    return filter.equals(LanguageFilter.ALL)
        ? 0
        : filter.leftOut(
            context.step(
                "Choosing languages",
                2 * articles.getNumPartitions(),
                () -> articles.map(LanguageFilter::codeOf).countByValue()));
  }

  private static JavaRDD<Scanned> scan(Scan scan, List<Batch> batches, ComputeContext context) {
    TaskStorage storage = context.taskStorage();
    return Rdds.parallelize(context.spark(), batches, batches.size())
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

  private <T> Cached<T> cache(JavaRDD<T> rdd) {
    Cached<T> cache = Cached.of(rdd);
    cached.add(cache);
    return cache;
  }

  private record Sizes(long articles, long summaryOnly) implements Serializable {
    static Sizes of(JavaRDD<Article> articles) {
      return Rdds.aggregate(
          articles,
          () -> new Sizes(0, 0),
          (sum, article) -> sum.plus(new Sizes(1, article.body() == null ? 1 : 0)),
          Sizes::plus);
    }

    Sizes plus(Sizes other) {
      return new Sizes(articles + other.articles, summaryOnly + other.summaryOnly);
    }
  }
}
