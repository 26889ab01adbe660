package dev.newsmill.nytcollector;

import static dev.newsmill.nytcollector.Pager.PAGE_SIZE;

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

/** One query, newest first, committed call by call. */
final class Search {
  private static final URI ENDPOINT = Api.ROOT.resolve("search/v2/articlesearch.json");
  private static final int MOST_PAGES = 100;
  private static final int REACH = PAGE_SIZE * MOST_PAGES;

  private final Searches all;
  private final TimesSettings settings;
  private final String query;
  private final String name;
  private final Journal<Bookmark> bookmarks;
  private final Deque<Window> windows = new ArrayDeque<>();
  private final List<Window> missed = new ArrayList<>();
  private long lacking;

  Search(Searches all, String query, Journal<Bookmark> bookmarks) {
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
    return saved().filter(Bookmark::done).isPresent();
  }

  boolean hasGaps() {
    return saved().filter(Bookmark::gaps).isPresent();
  }

  void run() throws IOException {
    Optional<Bookmark> unfinished = saved().filter(saved -> !saved.done());
    boolean hadGaps = bookmarks.get(name).filter(Bookmark::gaps).isPresent();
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

  private Optional<Bookmark> saved() {
    return bookmarks.get(name).map(bookmark -> bookmark.migrated(settings));
  }

  private void pass(Bookmark start, Taken taken) throws IOException {
    Intake intake = all.harvest().intake(taken);
    Instant newest = start.newest();
    windows.addAll(start.windows());
    missed.clear();
    missed.addAll(start.missed());
    lacking = 0;
    Pager pager = null;
    for (boolean first = true; !windows.isEmpty(); first = false) {
      if (pager == null) {
        pager = new Pager(windows.getFirst(), first ? start.page() : 0, missed);
      }
      Answer answer = read(pager, intake, first);
      // A misdated article must not move the horizon into the future.
      newest =
          ObjectUtils.max(
              newest,
              answer
                  .dates()
                  .filter(Instant.now()::isAfter)
                  .filter(settings.collector().dates()::contains)
                  .max(Comparator.naturalOrder())
                  .orElse(null));
      if (advance(pager, answer, intake.room(), start.horizon())) {
        pager = null;
      }
      taken.commit();
      bookmarks.put(
          name,
          Bookmark.of(
              List.copyOf(windows),
              pager == null ? 0 : pager.page(),
              start.horizon(),
              newest,
              List.copyOf(missed)));
      bookmarks.commit();
    }
  }

  /** Stores the next page. One that cannot be read gives an answer with nothing in it. */
  private Answer read(Pager pager, Intake intake, boolean first) throws IOException {
    int page = pager.page();
    String what =
        "page %s (hits %s to %s) of %s"
            .formatted(
                page,
                page * PAGE_SIZE + 1,
                (page + 1) * PAGE_SIZE,
                StringUtils.uncapitalize(label()));
    Answer answer = all.api().get(url(pager.window(), page, settings.desks()), what).orElse(null);
    if (answer == null) {
      all.harvest().counts().add("unread_pages");
      intake.reserveSlots(pager.window() + " " + page, pager.skip());
      return new Answer(List.of(), Answer.UNKNOWN, 0);
    }
    if (first && answer.hits() != Answer.UNKNOWN) {
      long left = Math.min(intake.room(), answer.hits() - (long) page * PAGE_SIZE);
      all.context()
          .note(
              "%s has %s%s: %s."
                  .formatted(
                      label(),
                      windows.size() > 1 ? "at least " : "",
                      Numbers.count(answer.hits(), "hit"),
                      all.quota().forecast(calls(left))));
    }
    answer.offerTo(intake, settings.collector().dates(), new Desks(List.of()));
    intake.flush();
    lacking += pager.accept(answer);
    return answer;
  }

  /** After a complete pass, only its gaps and what has appeared since are left to find. */
  private Bookmark newPass() {
    DateRange dates = settings.collector().dates();
    boolean limited = settings.collector().maxArticles() != CollectorSettings.NO_LIMIT;
    // The newest N can only be counted from the top.
    Optional<Bookmark> last = saved().filter(saved -> !(limited && saved.gaps()));
    Instant newest = last.map(Bookmark::newest).orElse(null);
    Instant horizon =
        newest == null
            ? dates.from()
            : ObjectUtils.max(dates.from(), newest.minus(settings.lookBack()));
    List<Window> due =
        new ArrayList<>(Window.of(new DateRange(horizon, dates.until())).stream().toList());
    for (Window gap : last.map(Bookmark::missed).orElse(List.of())) {
      horizon = ObjectUtils.min(horizon, gap.start());
      if (due.stream().noneMatch(window -> window.covers(gap))) {
        due.removeIf(gap::covers);
        due.add(gap);
      }
    }
    return Bookmark.of(due, 0, horizon, newest, List.of());
  }

  private void warnOfGaps() {
    if (!missed.isEmpty()) {
      all.context()
          .warn(
              "%s is incomplete%s. The same command searches these days again: %s."
                  .formatted(
                      label(),
                      lacking == 0
                          ? ""
                          : ": the API held back at least " + Numbers.count(lacking, "hit"),
                      Gaps.abridge(missed.stream().map(Window::describe).distinct().toList())));
    }
  }

  /** The API lists no desks, so one page without the filter has to show some. */
  private void warnOfDesks() throws IOException {
    Optional<Window> window = Window.of(settings.collector().dates());
    if (window.isPresent()) {
      all.api()
          .get(url(window.get(), 0, List.of()), "the desks of " + StringUtils.uncapitalize(label()))
          .map(Answer::desks)
          .filter(
              seen ->
                  !seen.isEmpty()
                      && seen.keySet().stream().noneMatch(new Desks(settings.desks())::keeps))
          .ifPresent(
              seen ->
                  all.context()
                      .warn(
                          "%s finds nothing with --desk %s. Without it, the newest hits are of: %s."
                              .formatted(
                                  label(),
                                  String.join(", ", settings.desks()),
                                  Desks.describe(seen))));
    }
  }

  /** Tells whether the window has ended, or given way to others. */
  private boolean advance(Pager pager, Answer answer, int room, Instant horizon) {
    Window window = pager.window();
    int page = pager.page();
    boolean sliced = answer.dates().allMatch(window::mayHold);
    long hits = pager.hits() == Answer.UNKNOWN ? Long.MAX_VALUE : pager.hits();
    long wanted = window.oldestFirst() ? hits - REACH : hits;

    if (room <= 0) {
      windows.clear();
    } else if (pager.isExhausted()
        || (long) page * PAGE_SIZE >= wanted
        || (!window.oldestFirst() && liesBefore(answer, horizon))) {
      replaceWindow(List.of());
    } else if (sliced
        && !window.hasOneDay()
        && (page == MOST_PAGES || (page == 1 && pager.hits() > REACH && room > REACH))) {
      replaceWindow(window.halves());
    } else if (page == MOST_PAGES && !window.oldestFirst()) {
      replaceWindow(List.of(window.reversed()));
    } else if (page == MOST_PAGES) {
      long beyond = Math.max(0, pager.hits() - 2 * REACH);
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

  private static boolean liesBefore(Answer answer, Instant horizon) {
    return !answer.docs().isEmpty()
        && answer.dates().filter(horizon::isAfter).count() == answer.docs().size();
  }

  private void replaceWindow(List<Window> others) {
    windows.removeFirst();
    for (int i = others.size() - 1; i >= 0; i--) {
      windows.addFirst(others.get(i));
    }
  }

  private URI url(Window window, int page, List<String> desks) {
    URI url = query.isEmpty() ? ENDPOINT : WebUrls.with(ENDPOINT, "q", query);
    url = desks.isEmpty() ? url : WebUrls.with(url, "fq", new Desks(desks).filter());
    return WebUrls.with(window.addTo(url), "page", page);
  }

  private String label() {
    return query.isEmpty() ? "The search" : "The query " + query;
  }
}
