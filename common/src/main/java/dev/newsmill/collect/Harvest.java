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

/**
 * Crawl driver: one run of a collector, which resumes from the output's state, fetches pages,
 * commits articles and reports.
 */
public final class Harvest {
  private final CollectorSettings settings;
  private final JobContext context;
  private final Collector collector;
  private final Fetcher fetcher;
  private final ArticleCommitter committer;
  private final BatchFetcher batchFetcher;
  private final Journal<Boolean> takenIds;

  /** Taken at the start, since what fails in this run has had its retries. */
  private final List<Lead> dueForRetry;

  private Harvest(
      CollectorSettings settings, JobContext context, Collector collector, Fetcher fetcher)
      throws IOException {
    this.settings = settings;
    this.context = context;
    this.collector = collector;
    this.fetcher = fetcher;
    GrowingFolder output = context.growingOutput();
    SparkTasks tasks = new SparkTasks(context);
    output.claim(Article.TABLE);
    ArticleStore store = ArticleStore.open(output, settings.store(), tasks::index);

    committer =
        new ArticleCommitter(store, new CrawlState(output, settings.rules()), context.ticker());
    batchFetcher = new BatchFetcher(settings, fetcher, tasks, context::note);
    takenIds = Journal.open(output, "taken", Boolean.class);
    dueForRetry = committer.crawlState.dueForRetry();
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
      committer.crawlState.commit();
      requireSomeSuccess();
    } catch (UserError failure) {
      context.failInTheEnd(failure);
    }
    long unreadable = counts().get(Counts.UNREADABLE_RECORDS);
    if (unreadable > 0) {
      context.warn("Left out %s with no address.".formatted(Numbers.count(unreadable, "record")));
    }
    return new CollectorReport(
            collector.title(),
            committer.store.tidy(),
            counts(),
            committer.newestAdded(),
            committer.crawlState.write(context.draft()))
        .result();
  }

  /** For the driver's own requests. It knows when each host last had one from a task. */
  public Fetcher fetcher() {
    return fetcher;
  }

  public Counts counts() {
    return committer.counts;
  }

  /** A persistent map for the job's own state. */
  public <V> Journal<V> journal(String name, Class<V> type) throws IOException {
    return Journal.open(context.growingOutput(), name, type);
  }

  /** What the walk or search of this name has taken, in this run and in those that were cut off. */
  public Taken taken(String name) {
    return new Taken(takenIds, name);
  }

  /** Goes on with a listing or a search, up to --max-articles. */
  public Intake intake(Taken taken) {
    return new Intake(this, committer, taken.ids(), taken::add, settings.maxArticles());
  }

  /** For entries that all come at once, so that no later run has to go on with them. */
  public Intake intake(int maxArticles) {
    return new Intake(this, committer, List.of(), id -> {}, maxArticles);
  }

  /** For a collector that fetches on threads of its own, in place of all other intakes. */
  @Internal
  public SharedIntake sharedIntake() throws IOException {
    return new SharedIntake(committer, context.growingOutput());
  }

  /** Tries again up to --max-articles of the pages that earlier runs could not get. */
  public void retryArticles() throws IOException {
    List<Lead> missing = new ArrayList<>();
    for (Lead lead : dueForRetry) {
      if (committer.store.has(lead.id())) {
        committer.crawlState.forget(lead.id());
      } else if (missing.size() < settings.maxArticles()) {
        missing.add(lead);
      }
    }
    retry(missing, committer.asArticles(collector::complete));
  }

  /**
   * Fetches the bodies of up to {@code maxArticles} wanted articles: the untried, then those due
   * again.
   */
  public void fetchBodies(Predicate<Article> wanted, int maxArticles) throws IOException {
    fetchBodies(DateRange.ALL, wanted, maxArticles);
  }

  /** The same for those within some dates or without one, which spares reading the other parts. */
  @Internal
  public void fetchBodiesIn(DateRange dates, int maxArticles) throws IOException {
    fetchBodies(dates, article -> true, maxArticles);
  }

  private void fetchBodies(DateRange dates, Predicate<Article> wanted, int maxArticles)
      throws IOException {
    List<Lead> fresh = new ArrayList<>();
    Set<String> wantedAgain = new HashSet<>();
    committer.store.forEachWithoutBody(
        dates,
        article -> {
          if (article.url() != null && wanted.test(article)) {
            Lead lead = new Lead(article.url(), null, null, DateRange.ALL);
            if (committer.crawlState.failure(lead).isPresent()) {
              wantedAgain.add(lead.id());
            } else if (fresh.size() < maxArticles) {
              fresh.add(lead);
            }
          }
        });
    dueForRetry.stream()
        .map(Lead::id)
        .filter(id -> !committer.store.lacksBody(id))
        .forEach(committer.crawlState::forget);
    if (!fresh.isEmpty()) {
      context.note(
          "Fetching %s, which takes at least %s."
              .formatted(
                  Numbers.count(fresh.size(), "page"),
                  Spans.describe(settings.http().delay().multipliedBy(fresh.size()))));
    }
    counts().add(Counts.BODIES_WANTED, fresh.size());
    fetch(fresh, committer.asBodies());
    retry(
        dueForRetry.stream()
            .filter(lead -> wantedAgain.contains(lead.id()))
            .limit((long) maxArticles - fresh.size())
            .toList(),
        committer.asBodies());
  }

  void fetchArticles(List<Lead> leads) throws IOException {
    fetch(leads, committer.asArticles(collector::complete));
  }

  private void fetch(List<Lead> leads, BatchFetcher.ResultHandler handler) throws IOException {
    counts().add(Counts.NOT_TRIED, batchFetcher.fetch(leads, handler));
    Optional<String> hostError = hostError();
    if (hostError.isPresent()) {
      throw new UserError(hostError.get());
    }
  }

  // Old failures come in a row by their nature, so they alone do not fail a run.
  private void retry(List<Lead> leads, BatchFetcher.ResultHandler handler) throws IOException {
    counts().add(Counts.RETRIED, leads.size());
    counts().add(Counts.NOT_TRIED, batchFetcher.fetch(leads, handler));
    hostError().ifPresent(context::warn);
  }

  private Optional<String> hostError() {
    return batchFetcher
        .abandonedHost()
        .map(host -> host.getKey() + " " + describe(host.getValue()));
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
    if (committer.failedAtFirstTry() > 0) {
      boolean blocked = counts().get(Counts.of(Reason.BLOCKED)) > 0;
      throw new UserError(
          "Every page that was tried for the first time failed (%s); failures.csv has the reasons. %s"
              .formatted(
                  Numbers.count(committer.failedAtFirstTry(), "page"),
                  blocked
                      ? "The site blocked requests. " + collector.alternative()
                      : "If the site was redesigned, set page.body; if it is down, run again later."));
    }
  }
}
