package dev.newsmill.nytcollector;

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
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;

/** One query, newest first, committed call by call. */
final class Search {
  private static final URI ENDPOINT = Api.ROOT.resolve("search/v2/articlesearch.json");
  private static final int PAGE_SIZE = 10;
  private static final int MOST_PAGES = 100;
  private static final int REACH = PAGE_SIZE * MOST_PAGES;

  private final Searches all;
  private final TimesSettings settings;
  private final String query;
  private final String name;
  private final Journal<Bookmark> bookmarks;
  private final Deque<Window> windows = new ArrayDeque<>();
  private int page;
  private List<String> lastIds = List.of();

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
    return bookmarks.get(name).filter(Bookmark::done).isPresent();
  }

  void run() throws IOException {
    Bookmark start = bookmarks.get(name).filter(saved -> !saved.done()).orElseGet(this::newPass);
    Taken taken = all.harvest().taken(name);
    if (bookmarks.get(name).map(Bookmark::done).orElse(true)) {
      taken.clear();
    }
    Intake intake = all.harvest().intake(taken);
    Instant newest = start.newest();
    boolean gaps = start.gaps();
    windows.addAll(start.windows());
    page = start.page();
    for (boolean first = true; !windows.isEmpty(); first = false) {
      Answer answer = all.api().get(url(windows.getFirst()));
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
      answer.offerTo(intake, settings.collector().dates(), List.of());
      intake.flush();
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
      boolean dry = isDry(answer);
      gaps |= dry && endsEarly(answer);
      advance(answer, dry, intake.room(), start.horizon());
      taken.commit();
      bookmarks.put(name, new Bookmark(List.copyOf(windows), page, start.horizon(), newest, gaps));
      bookmarks.commit();
    }
    taken.clear();
  }

  /** After a complete pass, only what has appeared since is left to find. */
  private Bookmark newPass() {
    DateRange dates = settings.collector().dates();
    Instant newest =
        bookmarks.get(name).filter(last -> !last.gaps()).map(Bookmark::newest).orElse(null);
    Instant horizon =
        newest == null
            ? dates.from()
            : ObjectUtils.max(dates.from(), newest.minus(settings.lookBack()));
    return new Bookmark(
        Window.of(new DateRange(horizon, dates.until())).stream().toList(),
        0,
        horizon,
        newest,
        false);
  }

  /** Whether the page is empty, or the one before it again. */
  private boolean isDry(Answer answer) {
    List<String> ids = answer.docs().stream().map(doc -> doc.article().id()).toList();
    boolean repeats = page > 0 && ids.equals(lastIds);
    lastIds = ids;
    return repeats || answer.isEmpty();
  }

  private boolean endsEarly(Answer answer) {
    boolean early = answer.hits() > (long) page * PAGE_SIZE;
    if (early) {
      all.context()
          .warn(
              "%s ended after %s of %s. The next run searches all of it again."
                  .formatted(label(), page * PAGE_SIZE, Numbers.count(answer.hits(), "hit")));
    }
    return early;
  }

  private void advance(Answer answer, boolean dry, int room, Instant horizon) {
    Window window = windows.getFirst();
    page++;
    boolean sliced = answer.dates().allMatch(window::mayHold);
    long hits = answer.hits() == Answer.UNKNOWN ? Long.MAX_VALUE : answer.hits();
    long wanted = window.oldestFirst() ? hits - REACH : hits;

    if (room <= 0) {
      windows.clear();
    } else if (dry
        || (long) page * PAGE_SIZE >= wanted
        || (!window.oldestFirst() && liesBefore(answer, horizon))) {
      replaceWindow(List.of());
    } else if (sliced
        && !window.hasOneDay()
        && (page == MOST_PAGES || (page == 1 && answer.hits() > REACH && room > REACH))) {
      replaceWindow(window.halves());
    } else if (page == MOST_PAGES && !window.oldestFirst()) {
      replaceWindow(List.of(window.reversed()));
    } else if (page == MOST_PAGES) {
      long missed = Math.max(0, answer.hits() - 2 * REACH);
      all.harvest().counts().add("beyond_reach", missed);
      all.context()
          .warn(
              "%s has more hits on %s than the API gives out; at least %s are missing. Narrow it, or use --archive."
                  .formatted(label(), window.firstDay(), Numbers.count(missed)));
      replaceWindow(List.of());
    }
  }

  private static boolean liesBefore(Answer answer, Instant horizon) {
    return answer.dates().filter(horizon::isAfter).count() == answer.docs().size();
  }

  private void replaceWindow(List<Window> others) {
    windows.removeFirst();
    for (int i = others.size() - 1; i >= 0; i--) {
      windows.addFirst(others.get(i));
    }
    page = 0;
  }

  private URI url(Window window) {
    URI url = query.isEmpty() ? ENDPOINT : WebUrls.with(ENDPOINT, "q", query);
    if (!settings.desks().isEmpty()) {
      url =
          WebUrls.with(
              url,
              "fq",
              settings.desks().stream()
                  .map(desk -> '"' + desk.replaceAll("[\"\\\\]", "\\\\$0") + '"')
                  .collect(Collectors.joining(", ", "desk:(", ")")));
    }
    return WebUrls.with(window.addTo(url), "page", page);
  }

  private String label() {
    return query.isEmpty() ? "The search" : "The query " + query;
  }
}
