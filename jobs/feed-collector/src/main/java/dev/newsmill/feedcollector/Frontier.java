package dev.newsmill.feedcollector;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.SharedIntake;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.feedcollector.page.PageReader;
import dev.newsmill.feedcollector.page.PageResult;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.WebUrls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Crawl frontier of one outlet: takes its entries in order, fetches the pages that are new, and
 * stops at --max-articles. Stored articles count too, so that the same command ends with the same
 * articles however often it is interrupted.
 */
final class Frontier {
  private static final String BEYOND_LIMIT = "beyond_max_articles";

  /** So many stories that redirect to one page have met a notice, and not their article. */
  private static final int TITLES_AT_A_NOTICE = 3;

  private record Task(Lead lead, Listed listed) {}

  private final FeedSettings settings;
  private final SharedIntake intake;
  private final PageReader pages;
  private final ResultRecorder recorder;
  private final Executor threads;
  private final Map<String, FeedHealth> seen = new HashMap<>();
  private final Set<String> fetched = new HashSet<>();
  private final Set<String> taken = new HashSet<>();

  Frontier(
      FeedSettings settings,
      SharedIntake intake,
      PageReader pages,
      ResultRecorder recorder,
      Executor threads) {
    this.settings = settings;
    this.intake = intake;
    this.pages = pages;
    this.recorder = recorder;
    this.threads = threads;
  }

  int room() {
    return settings.collector().maxArticles() - taken.size();
  }

  void take(List<Listed> entries, ResultRecorder.Origin origin) {
    List<Task> due = new ArrayList<>();
    for (Listed listed : entries) {
      // Some of those that wait may fail, and so leave room.
      if (!due.isEmpty() && due.size() >= room()) {
        fetchNew(due, origin);
      }
      Article entry = listed.entry();
      if (entry.url() == null) {
        leaveOut(listed.feed(), Counts.UNREADABLE_RECORDS);
      } else if (seen.putIfAbsent(entry.id(), listed.feed()) != null) {
        leaveOut(listed.feed(), Counts.REPEATED);
      } else if (room() <= 0) {
        leaveOut(listed.feed(), BEYOND_LIMIT);
      } else {
        Task task =
            new Task(
                new Lead(entry.url(), null, entry.published(), settings.collector().dates()),
                listed);
        countAsListed(listed.feed());
        if (needsFetching(task)) {
          due.add(task);
        }
      }
    }
    fetchNew(due, origin);
  }

  /** Counts an entry with which nothing more is done. */
  void leaveOut(FeedHealth feed, String reason) {
    countAsListed(feed);
    intake.count(reason);
  }

  /** Tries again up to --max-articles of the pages that earlier runs could not get. */
  void retry(List<SharedIntake.FailedPage> failures, FeedHealth otherwise) {
    List<Task> due =
        failures.stream()
            .filter(
                page ->
                    !fetched.contains(page.lead().id()) && intake.failure(page.lead()).isPresent())
            .sorted(Comparator.comparingInt(SharedIntake.FailedPage::tries))
            .limit(settings.collector().maxArticles())
            .map(
                page ->
                    new Task(
                        page.lead(),
                        new Listed(page.entry(), seen.getOrDefault(page.lead().id(), otherwise))))
            .toList();
    fetch(
        due,
        (task, result) -> {
          intake.count(Counts.RETRIED);
          recorder.record(task.lead(), task.listed(), result, ResultRecorder.Origin.RETRY);
        });
  }

  private void countAsListed(FeedHealth feed) {
    feed.listed++;
    intake.count(Counts.LISTED);
  }

  private boolean needsFetching(Task task) {
    Lead lead = task.lead();
    String id = intake.articleId(lead);
    Optional<SharedIntake.FailedPage> failure =
        recorder.failureOf(lead).filter(page -> page.tries() > 0);
    if (intake.dateOf(lead).filter(date -> !lead.wanted().contains(date)).isPresent()) {
      intake.count(Counts.OUTSIDE_DATES);
    } else if (intake.has(id)
        && (intake.hasBody(id) || failure.isPresent() || !settings.fetchesPages())) {
      intake.count(Counts.ALREADY_STORED);
    } else if (failure.isPresent() && (settings.fetchesPages() || !recorder.isDue(failure.get()))) {
      intake.count(Counts.KNOWN_FAILURES);
    } else if (settings.fetchesPages()) {
      return true;
    } else {
      recorder.keepWithoutPage(lead, task.listed());
    }
    takeIfStoredOrRetryable(lead);
    return false;
  }

  private void fetchNew(List<Task> due, ResultRecorder.Origin origin) {
    if (origin == ResultRecorder.Origin.FEED) {
      due.forEach(task -> recorder.expect(task.lead(), task.listed().entry()));
    }
    due.forEach(task -> fetched.add(task.lead().id()));

    fetch(due, (task, result) -> recorder.record(task.lead(), task.listed(), result, origin));
    due.forEach(task -> takeIfStoredOrRetryable(task.lead()));
    due.clear();
  }

  /** In order, on as many threads as a host may have connections. */
  private void fetch(List<Task> tasks, BiConsumer<Task, PageResult> action) {
    Queue<Task> queue = new ConcurrentLinkedQueue<>(tasks);
    Map<String, Map<Task, PageResult>> doubtful = new ConcurrentHashMap<>();
    Runnable work =
        () -> {
          for (Task task = queue.poll(); task != null; task = queue.poll()) {
            PageResult result = pages.read(task.lead(), task.listed().entry());
            String target = doubtfulTarget(result);
            if (target == null) {
              action.accept(task, result);
            } else {
              doubtful.computeIfAbsent(target, id -> new ConcurrentHashMap<>()).put(task, result);
            }
          }
        };
    CompletableFuture.allOf(
            Stream.generate(() -> CompletableFuture.runAsync(work, threads))
                .limit(Math.min(tasks.size(), settings.collector().http().connections()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    for (Map<Task, PageResult> results : doubtful.values()) {
      long titles =
          results.keySet().stream().map(task -> task.listed().entry().title()).distinct().count();
      results.forEach(
          (task, result) ->
              action.accept(task, titles < TITLES_AT_A_NOTICE ? result : blocked(task)));
    }
  }

  /** The id of a page to which a link was redirected, and that may not be the entry's own. */
  private static @Nullable String doubtfulTarget(PageResult result) {
    if (result instanceof PageResult.Read read && read.isUnexpected()) {
      return read.article().id();
    }
    return result instanceof PageResult.Stored stored ? stored.id() : null;
  }

  private static PageResult blocked(Task task) {
    return new PageResult.Failed(
        task.listed().entry(),
        WebUrls.parse(task.lead().url()).orElseThrow(),
        Reason.BLOCKED,
        FetchFailure.NO_STATUS,
        true);
  }

  // A page that may succeed on a retry keeps its slot, or a later run would overshoot the limit.
  private void takeIfStoredOrRetryable(Lead lead) {
    String id = intake.articleId(lead);
    if (settings.collector().maxArticles() != CollectorSettings.NO_LIMIT
        && intake.dateOf(lead).map(lead.wanted()::contains).orElse(true)
        && (intake.has(id)
            || recorder.failureOf(lead).filter(page -> page.reason().mayPass()).isPresent())) {
      taken.add(id);
    }
  }
}
