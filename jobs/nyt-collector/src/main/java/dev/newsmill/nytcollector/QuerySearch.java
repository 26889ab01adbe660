package dev.newsmill.nytcollector;

import static dev.newsmill.nytcollector.PageChecker.PAGE_SIZE;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Intake;
import dev.newsmill.collect.Taken;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.http.WebUrls;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** Pages through one query's results, newest first, and commits after each call. */
final class QuerySearch {
  private static final URI ENDPOINT = TimesApi.ROOT.resolve("search/v2/articlesearch.json");
  private static final int MAX_PAGES = 100;
  private static final int MAX_HITS = PAGE_SIZE * MAX_PAGES;

  private final SearchCollector all;
  private final TimesSettings settings;
  private final String query;
  private final String name;
  private final Journal<SearchBookmark> bookmarks;
  private final Deque<Window> windows = new ArrayDeque<>();
  private final List<Window> missed = new ArrayList<>();
  private long missingHits;

  QuerySearch(SearchCollector all, String query, Journal<SearchBookmark> bookmarks) {
    this.all = all;
    this.query = query;
    this.bookmarks = bookmarks;
    settings = all.settings();
    name = settings.collector().nameFor(query, settings.desks());
  }

  static long calls(long articles) {
    return Math.max(1, (articles + PAGE_SIZE - 1) / PAGE_SIZE);
  }

  boolean wasCompleted() {
    return saved().filter(SearchBookmark::done).isPresent();
  }

  boolean hasGaps() {
    return saved().filter(SearchBookmark::gaps).isPresent();
  }

  void run() throws IOException {
    Optional<SearchBookmark> unfinished = saved().filter(saved -> !saved.done());
    boolean hadGaps = bookmarks.get(name).filter(SearchBookmark::gaps).isPresent();
    Taken taken = all.harvest().taken(name);
    try {
      if (unfinished.isPresent()) {
        pass(unfinished.get(), taken);
      }
      if (unfinished.isEmpty() || hadGaps) {
        taken.clear();
        pass(newPass(), taken);
      }
    } finally {
      warnOfGaps();
    }
    taken.clear();
    if (!settings.desks().isEmpty()
        && saved().filter(last -> last.newest() == null && !last.gaps()).isPresent()) {
      warnOfDesks();
    }
  }

  private Optional<SearchBookmark> saved() {
    return bookmarks.get(name).map(bookmark -> bookmark.migrated(settings));
  }

  private void pass(SearchBookmark start, Taken taken) throws IOException {
    Intake intake = all.harvest().intake(taken);
    Instant newest = start.newest();
    windows.addAll(start.windows());
    missed.clear();
    missed.addAll(start.missed());
    missingHits = 0;
    PageChecker pages = null;
    for (boolean first = true; !windows.isEmpty(); first = false) {
      if (pages == null) {
        pages = new PageChecker(windows.getFirst(), first ? start.page() : 0, missed);
      }
      ApiResponse response = read(pages, intake, first);
      // A misdated article must not move the horizon into the future.
      newest =
          ObjectUtils.max(
              newest,
              response
                  .dates()
                  .filter(Instant.now()::isAfter)
                  .filter(settings.collector().dates()::contains)
                  .max(Comparator.naturalOrder())
                  .orElse(null));
      if (advance(pages, response, intake.room(), start.horizon())) {
        pages = null;
      }
      taken.commit();
      bookmarks.put(
          name,
          SearchBookmark.of(
              List.copyOf(windows),
              pages == null ? 0 : pages.page(),
              start.horizon(),
              newest,
              List.copyOf(missed)));
      bookmarks.commit();
    }
  }

  /** Stores the next page. One that cannot be read gives an answer with nothing in it. */
  private ApiResponse read(PageChecker pages, Intake intake, boolean first) throws IOException {
    int page = pages.page();
    String what =
        "page %s (hits %s to %s) of %s"
            .formatted(
                page,
                page * PAGE_SIZE + 1,
                (page + 1) * PAGE_SIZE,
                StringUtils.uncapitalize(label()));
    ApiResponse response =
        all.api().get(url(pages.window(), page, settings.desks()), what).orElse(null);
    if (response == null) {
      all.harvest().counts().add("unread_pages");
      intake.reserveSlots(pages.window() + " " + page, pages.skip());
      return new ApiResponse(List.of(), ApiResponse.UNKNOWN, 0);
    }
    if (first && response.hits() != ApiResponse.UNKNOWN) {
      long left = Math.min(intake.room(), response.hits() - (long) page * PAGE_SIZE);
      all.context()
          .note(
              "%s has %s%s: %s."
                  .formatted(
                      label(),
                      windows.size() > 1 ? "at least " : "",
                      Numbers.count(response.hits(), "hit"),
                      all.quota().forecast(calls(left))));
    }
    response.offerTo(intake, settings.collector().dates(), new DeskFilter(List.of()));
    intake.flush();
    missingHits += pages.accept(response);
    return response;
  }

  /** After a complete pass, only its gaps and what has appeared since are left to find. */
  private SearchBookmark newPass() {
    DateRange dates = settings.collector().dates();
    boolean limited = settings.collector().maxArticles() != CollectorSettings.NO_LIMIT;
    // The newest N can only be counted from the top.
    Optional<SearchBookmark> last = saved().filter(saved -> !(limited && saved.gaps()));
    Instant newest = last.map(SearchBookmark::newest).orElse(null);
    Instant horizon =
        newest == null
            ? dates.from()
            : ObjectUtils.max(dates.from(), newest.minus(settings.lookBack()));
    List<Window> due =
        new ArrayList<>(Window.of(new DateRange(horizon, dates.until())).stream().toList());
    for (Window gap : last.map(SearchBookmark::missed).orElse(List.of())) {
      horizon = ObjectUtils.min(horizon, gap.start());
      if (due.stream().noneMatch(window -> window.covers(gap))) {
        due.removeIf(gap::covers);
        due.add(gap);
      }
    }
    return SearchBookmark.of(due, 0, horizon, newest, List.of());
  }

  private void warnOfGaps() {
    if (!missed.isEmpty()) {
      all.context()
          .warn(
              "%s is incomplete%s. The same command searches these days again: %s."
                  .formatted(
                      label(),
                      missingHits == 0
                          ? ""
                          : ": the API held back at least " + Numbers.count(missingHits, "hit"),
                      FailedRequests.abbreviate(
                          missed.stream().map(Window::describe).distinct().toList())));
    }
  }

  /** The API lists no desks, so one page without the filter has to show some. */
  private void warnOfDesks() throws IOException {
    Optional<Window> window = Window.of(settings.collector().dates());
    if (window.isPresent()) {
      all.api()
          .get(url(window.get(), 0, List.of()), "the desks of " + StringUtils.uncapitalize(label()))
          .map(ApiResponse::desks)
          .filter(
              seen ->
                  !seen.isEmpty()
                      && seen.keySet().stream().noneMatch(new DeskFilter(settings.desks())::keeps))
          .ifPresent(
              seen ->
                  all.context()
                      .warn(
                          "%s finds nothing with --desk %s. Without it, the newest hits are of: %s."
                              .formatted(
                                  label(),
                                  String.join(", ", settings.desks()),
                                  DeskFilter.describe(seen))));
    }
  }

  /** Tells whether the window has ended, or given way to others. */
  private boolean advance(PageChecker pages, ApiResponse response, int room, Instant horizon) {
    Window window = pages.window();
    int page = pages.page();
    boolean sliced = response.dates().allMatch(window::mayHold);
    long hits = pages.hits() == ApiResponse.UNKNOWN ? Long.MAX_VALUE : pages.hits();
    long wanted = window.oldestFirst() ? hits - MAX_HITS : hits;

    if (room <= 0) {
      windows.clear();
    } else if (pages.isExhausted()
        || (long) page * PAGE_SIZE >= wanted
        || (!window.oldestFirst() && isAllBefore(response, horizon))) {
      replaceWindow(List.of());
    } else if (sliced
        && !window.hasOneDay()
        && (page == MAX_PAGES || (page == 1 && pages.hits() > MAX_HITS && room > MAX_HITS))) {
      replaceWindow(window.halves());
    } else if (page == MAX_PAGES && !window.oldestFirst()) {
      replaceWindow(List.of(window.reversed()));
    } else if (page == MAX_PAGES) {
      long beyond = Math.max(0, pages.hits() - 2 * MAX_HITS);
      all.harvest().counts().add("beyond_reach", beyond);
      all.context()
          .warn(
              "%s has more hits on %s than the API gives out; at least %s are missing. Narrow it, or use --archive."
                  .formatted(label(), window.firstDay(), Numbers.count(beyond)));
      replaceWindow(List.of());
    } else {
      return false;
    }
    return true;
  }

  private static boolean isAllBefore(ApiResponse response, Instant horizon) {
    return !response.docs().isEmpty()
        && response.dates().filter(horizon::isAfter).count() == response.docs().size();
  }

  private void replaceWindow(List<Window> others) {
    windows.removeFirst();
    for (int i = others.size() - 1; i >= 0; i--) {
      windows.addFirst(others.get(i));
    }
  }

  private URI url(Window window, int page, List<String> desks) {
    URI url = query.isEmpty() ? ENDPOINT : WebUrls.with(ENDPOINT, "q", query);
    url = desks.isEmpty() ? url : WebUrls.with(url, "fq", new DeskFilter(desks).filter());
    return WebUrls.with(window.addTo(url), "page", page);
  }

  private String label() {
    return query.isEmpty() ? "The search" : "The query " + query;
  }
}
