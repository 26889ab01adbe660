package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads an input as a job does, but in one thread and, unless all is wanted, only its start. */
@Internal
public final class InputPreview {
  /** Above this much text, the files are read a second time instead of being held. */
  private static final long MAX_BUFFERED_CHARS = 16_000_000;

  private final Storage storage;
  private final Scan scan;
  private final Batch batch;
  private final ReadLimit limit;
  private final List<Scanned> buffered = new ArrayList<>();
  private final Tally tally;
  private final Account account;
  private final Map<String, Long> languages = new HashMap<>();
  private final DateSpan dates = new DateSpan();
  private long dated;

  /** {@code rows} is how many articles are wanted, or 0 for all. */
  public InputPreview(List<String> inputs, Scan scan, int rows, Storage storage)
      throws IOException {
    this.storage = storage;
    this.scan = scan;
    Listing listing = Listing.of(inputs, new InputFiles(storage), storage);
    batch = new Batch(listing.files().stream().map(Piece::whole).toList());
    limit = rows == 0 ? ReadLimit.NONE : ReadLimit.sample(rows, listing.files().size());
    try (BatchReader reader = new BatchReader(storage, scan, batch, limit)) {
      tally = reader.tally();
      reader.forEachRemaining(
          scanned -> {
            if (tally.characters <= MAX_BUFFERED_CHARS) {
              buffered.add(scanned);
            }
          });
    }
    account = new Account(scan, listing, List.of(batch), List.of(tally));
  }

  /** Gives each article that a job would get, until {@code sink} says false. Call it once. */
  public void read(LanguageFilter filter, TermFilter matching, Predicate<Article> sink)
      throws IOException {
    Set<String> ids = new HashSet<>();
    Map<String, Long> beforeFilter = new HashMap<>();
    Predicate<Article> matches = matching.newTest();
    long kept = 0;
    long summaryOnly = 0;
    try (BatchReader again = new BatchReader(storage, scan, batch, limit)) {
      Iterator<Article> articles =
          account
              .settlement()
              .articles(0, tally.characters <= MAX_BUFFERED_CHARS ? buffered.iterator() : again);
      while (articles.hasNext()) {
        Article article = articles.next();
        String language = LanguageFilter.codeOf(article);
        beforeFilter.merge(language, 1L, Long::sum);
        if (filter.keeps(article) && ids.add(article.id()) && matches.test(article)) {
          kept++;
          summaryOnly += article.body() == null ? 1 : 0;
          languages.merge(language, 1L, Long::sum);
          if (article.published() != null) {
            dates.add(article.published(), DateRange.ALL);
            dated++;
          }
          if (!sink.test(article)) {
            return;
          }
        }
      }
    }
    if (ids.isEmpty() && isPartial()) {
      account.leftOut(
          Count.OTHER_LANGUAGE, beforeFilter.values().stream().mapToLong(Long::longValue).sum());
    } else {
      account.leftOut(Count.OTHER_LANGUAGE, filter.leftOut(beforeFilter));
    }
    account.leftOut(
        Count.NOT_MATCHING, isPartial() ? ids.size() - kept : matching.leftOut(ids.size(), kept));
    account.kept(kept, summaryOnly);
  }

  /** Each way in which files are read, with the files. */
  public Map<FileLayout, String> layouts() {
    return tally.layouts.described();
  }

  /** How many files are read in yet other ways. */
  public long filesOfOtherLayouts() {
    return tally.layouts.ungrouped();
  }

  /** Whether there is more than was read. */
  public boolean isPartial() {
    return tally.partial;
  }

  public Map<String, Long> counts() {
    return account.counts();
  }

  public List<String> warnings() {
    return account.warnings();
  }

  public Map<String, Long> languages() {
    return languages;
  }

  /** As in "from 2021-03-01 to 2021-03-14, in 20 articles". */
  public Optional<String> dates() {
    return dates.describe().map(span -> span + ", in " + Numbers.count(dated, "article"));
  }
}
