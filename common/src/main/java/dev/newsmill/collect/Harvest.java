package dev.newsmill.collect;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.Streak;
import dev.newsmill.collect.store.ArticleStore;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** One run of a collector on its output. */
public final class Harvest {
  private final CollectorSettings settings;
  private final JobContext context;
  private final Collector collector;
  private final Fetcher fetcher;
  private final Shelf shelf;
  private final Crawl crawl;
  private final Journal<Boolean> takenIds;

  /** Taken at the start, since what fails in this run has had its retries. */
  private final List<Lead> due;

  private Harvest(
      CollectorSettings settings, JobContext context, Collector collector, Fetcher fetcher)
      throws IOException {
    this.settings = settings;
    this.context = context;
    this.collector = collector;
    this.fetcher = fetcher;
    GrowingFolder output = context.growingOutput();
    Tasks tasks = new Tasks(context);
    output.claim(Article.TABLE);
    ArticleStore store = ArticleStore.open(output, settings.store(), tasks::index);

    shelf = new Shelf(store, new Ledger(output, settings.rules()), context.ticker());
    crawl = new Crawl(settings, fetcher, tasks, context::note);
    takenIds = Journal.open(output, "taken", Boolean.class);
    due = shelf.ledger.due();
    output.markUnfinished();
  }

  public static Result run(CollectorSettings settings, JobContext context, Collector collector)
      throws IOException {
    if (settings.http().contact().isEmpty() && settings.http().hosts().standIn().isEmpty()) {
      context.warn(
          "Sites cannot tell whom to write to about these requests. Set contact in conf/newsmill.conf.");
    }
    try (Fetcher fetcher = new Fetcher(settings.http())) {
      return new Harvest(settings, context, collector, fetcher).run();
    }
  }

  private Result run() throws IOException {
    try {
      collector.collect(this);
      shelf.ledger.commit();
      requireSomeSuccess();
    } catch (UserError failure) {
      context.failInTheEnd(failure);
    }
    long unreadable = counts().get(Counts.UNREADABLE_RECORDS);
    if (unreadable > 0) {
      context.warn("Left out %s with no address.".formatted(Numbers.count(unreadable, "record")));
    }
    return new Findings(
            collector.title(),
            shelf.store.tidy(),
            counts(),
            shelf.newestAdded(),
            shelf.ledger.write(context.draft()))
        .result();
  }

  /** For the driver's own requests. It knows when each host last had one from a task. */
  public Fetcher fetcher() {
    return fetcher;
  }

  public Counts counts() {
    return shelf.counts;
  }

  /** A map of the job's own that later runs find again. */
  public <V> Journal<V> journal(String name, Class<V> type) throws IOException {
    return Journal.open(context.growingOutput(), name, type);
  }

  /** What the walk or search of this name has taken, in this run and in those that were cut off. */
  public Taken taken(String name) {
    return new Taken(takenIds, name);
  }

  /** Goes on with a listing or a search, up to --max-articles. */
  public Intake intake(Taken taken) {
    return new Intake(this, shelf, taken.ids(), taken::add, settings.maxArticles());
  }

  /** For entries that all come at once, so that no later run has to go on with them. */
  public Intake intake(int most) {
    return new Intake(this, shelf, List.of(), id -> {}, most);
  }

  /** Tries again up to --max-articles of the pages that earlier runs could not get. */
  public void retryArticles() throws IOException {
    List<Lead> missing = new ArrayList<>();
    for (Lead lead : due) {
      if (shelf.store.has(lead.id())) {
        shelf.ledger.forget(lead.id());
      } else if (missing.size() < settings.maxArticles()) {
        missing.add(lead);
      }
    }
    retry(missing, shelf.asArticles(collector::complete));
  }

  /**
   * Fetches the bodies of up to {@code most} wanted articles: the untried, then those due again.
   */
  public void fetchBodies(Predicate<Article> wanted, int most) throws IOException {
    fetchBodies(DateRange.ALL, wanted, most);
  }

  /** The same for those within some dates or without one, which spares reading the other parts. */
  @Internal
  public void fetchBodiesIn(DateRange dates, int most) throws IOException {
    fetchBodies(dates, article -> true, most);
  }

  private void fetchBodies(DateRange dates, Predicate<Article> wanted, int most)
      throws IOException {
    List<Lead> fresh = new ArrayList<>();
    Set<String> wantedAgain = new HashSet<>();
    shelf.store.forEachWithoutBody(
        dates,
        article -> {
          if (article.url() != null && wanted.test(article)) {
            Lead lead = new Lead(article.url(), null, null, DateRange.ALL);
            if (shelf.ledger.failure(lead).isPresent()) {
              wantedAgain.add(lead.id());
            } else if (fresh.size() < most) {
              fresh.add(lead);
            }
          }
        });
    due.stream()
        .map(Lead::id)
        .filter(id -> !shelf.store.lacksBody(id))
        .forEach(shelf.ledger::forget);
    if (!fresh.isEmpty()) {
      context.note(
          "Fetching %s, which takes at least %s."
              .formatted(
                  Numbers.count(fresh.size(), "page"),
                  Spans.describe(settings.http().delay().multipliedBy(fresh.size()))));
    }
    counts().add(Counts.BODIES_WANTED, fresh.size());
    fetch(fresh, shelf.asBodies());
    retry(
        due.stream()
            .filter(lead -> wantedAgain.contains(lead.id()))
            .limit((long) most - fresh.size())
            .toList(),
        shelf.asBodies());
  }

  void fetchArticles(List<Lead> leads) throws IOException {
    fetch(leads, shelf.asArticles(collector::complete));
  }

  private void fetch(List<Lead> leads, Crawl.Keeper keeper) throws IOException {
    counts().add(Counts.NOT_TRIED, crawl.fetch(leads, keeper));
    Optional<String> trouble = trouble();
    if (trouble.isPresent()) {
      throw new UserError(trouble.get());
    }
  }

  // Old failures come in a row by their nature, so they alone do not fail a run.
  private void retry(List<Lead> leads, Crawl.Keeper keeper) throws IOException {
    counts().add(Counts.RETRIED, leads.size());
    counts().add(Counts.NOT_TRIED, crawl.fetch(leads, keeper));
    trouble().ifPresent(context::warn);
  }

  private Optional<String> trouble() {
    return crawl.hopeless().map(host -> host.getKey() + " " + describe(host.getValue()));
  }

  private String describe(Streak streak) {
    if (!streak.isRefused()) {
      return "failed for %s pages in a row; see failures.csv. Run the same command when it is back."
          .formatted(streak.failures());
    }
    if (streak.blocks() == streak.refusals()) {
      return "blocked %s requests in a row, so newsmill stopped asking. %s"
          .formatted(streak.refusals(), collector.alternative());
    }
    return "%s %s pages in a row, so newsmill stopped asking. Run again later, with a longer --delay."
        .formatted(
            streak.blocks() == 0 ? "rate-limited" : "blocked or rate-limited", streak.refusals());
  }

  private void requireSomeSuccess() {
    if (shelf.failedAtFirstTry() > 0) {
      boolean blocked = counts().get(Counts.of(Reason.BLOCKED)) > 0;
      throw new UserError(
          "Every page that was tried for the first time failed (%s); failures.csv has the reasons. %s"
              .formatted(
                  Numbers.count(shelf.failedAtFirstTry(), "page"),
                  blocked
                      ? "The site blocked requests. " + collector.alternative()
                      : "If the site was redesigned, set page.body; if it is down, run again later."));
    }
  }
}
