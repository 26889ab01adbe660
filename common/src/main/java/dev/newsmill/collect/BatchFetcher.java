package dev.newsmill.collect;

import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.Outcome;
import dev.newsmill.collect.page.Streak;
import dev.newsmill.collect.page.Visit;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Fetches pages in batches, with one task for each host. */
final class BatchFetcher {
  private final CollectorSettings settings;
  private final Fetcher fetcher;
  private final SparkTasks tasks;
  private final Consumer<String> notes;
  private final Map<String, Streak> streaks = new TreeMap<>();

  /** A page and its final outcome, which is never a redirect. */
  record PageResult(Lead lead, Outcome outcome) {}

  /** Receives the results of a batch. */
  interface ResultHandler {
    /** Whether the article with this id is stored and need not be fetched. If so, records that. */
    boolean skipIfStored(Lead lead, String articleId);

    void commit(List<PageResult> pageResults) throws IOException;
  }

  BatchFetcher(
      CollectorSettings settings, Fetcher fetcher, SparkTasks tasks, Consumer<String> notes) {
    this.settings = settings;
    this.fetcher = fetcher;
    this.tasks = tasks;
    this.notes = notes;
  }

  /** Fetches the pages, and returns how many were skipped because their host was abandoned. */
  int fetch(List<Lead> leads, ResultHandler handler) throws IOException {
    Deque<Visit.Stop> queue = new ArrayDeque<>();
    List<PageResult> pageResults = new ArrayList<>();
    for (Lead lead : leads) {
      WebUrls.parse(lead.url())
          .ifPresentOrElse(
              url -> queue.add(new Visit.Stop(lead, url, 0)),
              () -> pageResults.add(failure(lead, Reason.BAD_URL)));
    }
    int untried = 0;
    while (!queue.isEmpty() || !pageResults.isEmpty()) {
      Map<String, List<Visit.Stop>> byHost = new TreeMap<>();
      for (int taken = 0; taken < settings.batchSize() && !queue.isEmpty(); taken++) {
        Visit.Stop stop = queue.removeFirst();
        String host = settings.http().hosts().hostOf(stop.url());
        if (streak(host).isHopeless()) {
          untried++;
        } else if (mayFetch(stop, pageResults)) {
          byHost.computeIfAbsent(host, unused -> new ArrayList<>()).add(stop);
        }
      }
      List<Visit.Stop> again = visit(byHost, pageResults, handler);
      for (int i = again.size() - 1; i >= 0; i--) {
        queue.addFirst(again.get(i));
      }
      handler.commit(List.copyOf(pageResults));
      pageResults.clear();
    }
    return untried;
  }

  /** A host whose circuit breaker has opened, so that it gets no more requests. */
  Optional<Map.Entry<String, Streak>> abandonedHost() {
    return streaks.entrySet().stream().filter(host -> host.getValue().isHopeless()).findFirst();
  }

  private boolean mayFetch(Visit.Stop stop, List<PageResult> pageResults) throws IOException {
    if (stop.redirects() > Redirect.MOST) {
      pageResults.add(failure(stop.lead(), Reason.REDIRECT_LOOP));
      return false;
    }
    if (stop.url().getRawPath().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      pageResults.add(failure(stop.lead(), Reason.PDF));
      return false;
    }
    try {
      fetcher.requireOpen(stop.url());
      return true;
    } catch (FetchFailure failure) {
      pageResults.add(new PageResult(stop.lead(), new Outcome.Failed(failure)));
      return false;
    }
  }

  /** Runs a batch, and returns the pages that are still to fetch. */
  private List<Visit.Stop> visit(
      Map<String, List<Visit.Stop>> byHost, List<PageResult> pageResults, ResultHandler handler) {
    List<Visit> visits = new ArrayList<>();
    byHost.forEach((host, stops) -> visits.add(plan(host, stops)));
    Iterator<Visit.Result> results =
        (visits.isEmpty() ? List.<Visit.Result>of() : tasks.visit(visits)).iterator();
    List<Visit.Stop> again = new ArrayList<>();
    byHost.forEach(
        (host, stops) -> {
          Visit.Result result = results.next();
          fetcher.takeBack(result.handover());
          streaks.put(host, result.streak());
          for (int i = 0; i < stops.size(); i++) {
            Visit.Stop stop = stops.get(i);
            Outcome outcome = result.outcomes().get(i);
            if (outcome instanceof Outcome.Untried) {
              again.add(stop);
            } else if (!(outcome instanceof Outcome.Moved moved)) {
              pageResults.add(new PageResult(stop.lead(), outcome));
            } else if (!handler.skipIfStored(stop.lead(), WebUrls.id(moved.location()))) {
              again.add(
                  new Visit.Stop(
                      stop.lead(),
                      WebUrls.parse(moved.location()).orElseThrow(),
                      stop.redirects() + 1));
            }
          }
        });
    return again;
  }

  private Visit plan(String host, List<Visit.Stop> stops) {
    URI url = stops.get(0).url();
    Duration delay = fetcher.delayAt(url);
    if (!streaks.containsKey(host) && delay.compareTo(settings.http().delay()) > 0) {
      notes.accept(
          "The robots.txt of %s asks for %s s between requests."
              .formatted(host, delay.toMillis() / 1000.0));
    }
    return new Visit(
        settings.scraper(), fetcher.handOver(url), streak(host), stops, settings.batchTime());
  }

  private Streak streak(String host) {
    return streaks.getOrDefault(host, Streak.NONE);
  }

  private static PageResult failure(Lead lead, Reason reason) {
    return new PageResult(lead, new Outcome.Failed(reason, FetchFailure.NO_STATUS));
  }
}
