package dev.newsmill.corpus;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.corpus.scan.Account;
import dev.newsmill.corpus.scan.Batch;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Listing;
import dev.newsmill.corpus.scan.Planner;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.Scanned;
import dev.newsmill.corpus.scan.Tally;
import dev.newsmill.corpus.scan.TermFilter;
import dev.newsmill.files.InputFiles;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.SharedSettings;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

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
            ? DriverInput.read(scan, batches, label, accountOf, settings, maxDriverText, context)
            : Optional.empty();
    return small.isPresent()
        ? new Corpus(small.get(), context)
        : new Corpus(ReadSteps.scan(scan, batches, context), label, accountOf, settings, context);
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
    return new Corpus(articles, leftOut, TermFilter.ALL, label, context.compute());
  }

  /**
   * Articles that have their own ids, as far as the filters keep them. There must be some. The
   * language of one that declares none is detected.
   *
   * @param leftOut the source's other rows, by reason
   */
  @Internal
  public static Corpus of(
      JavaRDD<Article> articles,
      Map<Count, Long> leftOut,
      LanguageFilter languages,
      TermFilter matching,
      String label,
      ComputeContext context) {
    if (languages.equals(LanguageFilter.ALL)) {
      return new Corpus(articles, leftOut, matching, label, context);
    }
    try (Cached<Article> detected =
        Cached.of(
            articles.map(
                it ->
                    it.language() != null
                        ? it
                        : it.withLanguage(LanguageDetector.guess(it.text()).orElse(null))))) {
      Map<Count, Long> all = new HashMap<>(leftOut);
      all.put(Count.OTHER_LANGUAGE, ReadSteps.inOtherLanguages(detected.rdd(), languages, context));
      return new Corpus(detected.rdd().filter(languages::keeps), all, matching, label, context);
    }
  }

  private Corpus(
      JavaRDD<Article> source,
      Map<Count, Long> leftOut,
      TermFilter matching,
      String label,
      ComputeContext context) {
    JavaRDD<Article> all = cache(source).rdd();
    Sizes read = context.step(label, source.getNumPartitions(), () -> Sizes.of(all));
    Selection selection = select(new Selection(all, read), matching, context);
    Sizes sizes = selection.sizes();
    rdd = selection.articles();
    articles = SparkRunner.of(rdd);
    mayDeclareLanguages = true;
    counts = new LinkedHashMap<>();
    for (Count count : Count.values()) {
      counts.put(count.label(), leftOut.getOrDefault(count, 0L));
    }
    counts.put(Count.ROWS.label(), leftOut.values().stream().reduce(read.articles(), Long::sum));
    counts.put(Count.NOT_MATCHING.label(), matching.leftOut(read.articles(), sizes.articles()));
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
          ReadSteps.withoutEmptyBatches(
              scanned.mapPartitionsWithIndex(account.settlement()::articles, true), tallies);
      LanguageFilter languages = settings.languages();
      account.leftOut(
          Count.OTHER_LANGUAGE, ReadSteps.inOtherLanguages(selected, languages, context));
      selected = selected.filter(languages::keeps);
      List<Tally> filled = tallies.stream().filter(tally -> tally.candidates() > 0).toList();
      Rebalancer rebalancer = new Rebalancer(filled, settings.splitSize());
      if (rebalancer.isWorthwhile()) {
        selected = cache(rebalancer.apply(selected)).rdd();
      }
      JavaRDD<Article> unique =
          IdDeduplicator.keep(selected, cache(IdDeduplicator.find(selected)).rdd());
      Sizes read =
          context.step(
              "Checking ids",
              IdDeduplicator.tasks(selected) + (rebalancer.isWorthwhile() ? filled.size() : 0),
              () -> Sizes.of(unique));
      if (rebalancer.isWorthwhile()) {
        parsed.close();
      }
      Selection selection = select(new Selection(unique, read), settings.matching(), context);
      Sizes sizes = selection.sizes();
      account.leftOut(
          Count.NOT_MATCHING, settings.matching().leftOut(read.articles(), sizes.articles()));
      account.kept(sizes.articles(), sizes.summaryOnly());
      account.warnings().forEach(context::warn);
      rdd = selection.articles();
      articles = SparkRunner.of(rdd);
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

  // After the ids are compared, so that it keeps some of the articles that there are without it.
  private Selection select(Selection all, TermFilter matching, ComputeContext context) {
    if (matching.keepsAll()) {
      return all;
    }
    JavaRDD<Article> kept = cache(all.articles().mapPartitions(matching::apply)).rdd();
    return new Selection(
        kept, context.step("Matching terms", kept.getNumPartitions(), () -> Sizes.of(kept)));
  }

  private <T> Cached<T> cache(JavaRDD<T> rdd) {
    Cached<T> cache = Cached.of(rdd);
    cached.add(cache);
    return cache;
  }

  private record Selection(JavaRDD<Article> articles, Sizes sizes) {}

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
