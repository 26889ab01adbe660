package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.scan.Account;
import dev.newsmill.corpus.scan.Batch;
import dev.newsmill.corpus.scan.BatchReader;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.Scanned;
import dev.newsmill.corpus.scan.Tally;
import dev.newsmill.files.Storage;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskRunner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A small input that the driver has read by itself: the same batches as on Spark, and so the same
 * articles and counts.
 */
record DriverInput(Partitioned<Article> articles, Account account) {
  /** What a row takes in memory beside its text, in characters. */
  private static final long ROW_CHARACTERS = 100;

  /** Empty if the input turns out to have more than {@code maxCharacters} of text. */
  static Optional<DriverInput> read(
      Scan scan,
      List<Batch> batches,
      String label,
      Function<List<Tally>, Account> accountOf,
      CorpusSettings settings,
      long maxCharacters,
      ComputeContext context) {
    TaskRunner runner = context.driverRunner();
    AtomicLong room = new AtomicLong(maxCharacters);
    Partitioned<List<Scanned>> reading =
        runner.partitionEach(batches).map(batch -> read(batch, scan, context.storage(), room));
    List<List<Scanned>> scanned = context.step(label, batches.size(), reading::collect);
    if (room.get() < 0) {
      return Optional.empty();
    }
    Account account =
        accountOf.apply(scanned.stream().map(rows -> (Tally) rows.get(rows.size() - 1)).toList());
    List<Article> selected = new ArrayList<>();
    for (int batch = 0; batch < scanned.size(); batch++) {
      account
          .settlement()
          .articles(batch, scanned.get(batch).iterator())
          .forEachRemaining(selected::add);
    }
    LanguageFilter languages = settings.languages();
    if (!languages.equals(LanguageFilter.ALL)) {
      Map<String, Long> byLanguage =
          selected.stream()
              .collect(Collectors.groupingBy(LanguageFilter::codeOf, Collectors.counting()));
      account.leftOut(Count.OTHER_LANGUAGE, languages.leftOut(byLanguage));
    }
    Set<String> ids = new HashSet<>();
    List<Article> unique =
        selected.stream().filter(languages::keeps).filter(it -> ids.add(it.id())).toList();
    List<Article> kept = unique.stream().filter(settings.matching().newTest()).toList();
    account.leftOut(Count.NOT_MATCHING, settings.matching().leftOut(unique.size(), kept.size()));
    account.kept(kept.size(), kept.stream().filter(it -> it.body() == null).count());
    List<List<Article>> shares = new ArrayList<>();
    for (long share = 0, all = runner.parallelism(); share < all; share++) {
      shares.add(
          kept.subList((int) (share * kept.size() / all), (int) ((share + 1) * kept.size() / all)));
    }
    return Optional.of(
        new DriverInput(runner.partitionEach(shares).flatMap(List::iterator), account));
  }

  /** Stops early once all batches together have used up the room. */
  private static List<Scanned> read(Batch batch, Scan scan, Storage storage, AtomicLong room)
      throws IOException {
    List<Scanned> rows = new ArrayList<>();
    try (BatchReader reader = new BatchReader(storage, scan, batch)) {
      for (long held = 0; reader.hasNext() && room.get() >= 0; ) {
        rows.add(reader.next());
        long now = reader.characters() + ROW_CHARACTERS * rows.size();
        room.addAndGet(held - now);
        held = now;
      }
    }
    return rows;
  }
}
