package dev.newsmill.fbicrawler;

import dev.newsmill.UserError;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Terms;
import dev.newsmill.http.WebUrls;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.Spelling;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The Justice Department's press releases, newest first. */
final class DojApi implements Listing {
  static final URI ENDPOINT =
      URI.create(
          "https://www.justice.gov/api/v1/press_releases.json?pagesize=50&sort=date&direction=DESC");

  private static final int MAX_REREADS = 12;

  private final Fetcher fetcher;
  private final CollectorSettings settings;
  private final DojFilter filter;
  private final Set<String> topicsSeen = new TreeSet<>();

  /** How many releases did not come, by the day or page that lacks them. */
  private final Map<String, Integer> missing = new LinkedHashMap<>();

  private @Nullable DojPage previous;

  /** The one on which the previous page ended. */
  private @Nullable DojDay day;

  DojApi(Fetcher fetcher, CollectorSettings settings, DojFilter filter) {
    this.fetcher = fetcher;
    this.settings = settings;
    this.filter = filter;
  }

  /** The first release did not notice when pages repeated some releases in place of others. */
  @Override
  public int version() {
    return 1;
  }

  /** Finds --until by halving, which spares a walk through thousands of later pages. */
  @Override
  public URI start() throws IOException {
    if (settings.dates().until().isAfter(Instant.now().minus(Duration.ofDays(7)))) {
      return page(0);
    }
    DojPage first = fetchPage(page(0));
    int tooLate = 0;
    int high = isAllAfterUntil(first) ? first.pages() : 0;
    while (high - tooLate > 1) {
      int middle = (tooLate + high) >>> 1;
      if (isAllAfterUntil(fetchPage(page(middle)))) {
        tooLate = middle;
      } else {
        high = middle;
      }
    }
    return page(tooLate);
  }

  @Override
  public List<Page> read(URI url, int maxPages) throws IOException {
    DojPage page = fetchPage(url);
    if (previous == null || page.number() != previous.number() + 1) {
      previous = null;
      day = null;
      // A day can only be counted from its start.
      while (page.number() > 0 && page.onlyTime().filter(settings.dates()::contains).isPresent()) {
        page = fetchPage(page(page.number() - 1));
      }
    }
    int missingCount =
        previous != null && page.repeats(previous) ? page.records().size() : page.missingCount();
    boolean whole = recordMissing("page " + page.number(), missingCount);
    List<DojRecord> records = new ArrayList<>();
    for (DojDay ended : endedDays(page)) {
      if (missingCount == 0 && settings.dates().contains(ended.time())) {
        records.addAll(recover(ended, page));
        whole &=
            recordMissing(
                LocalDate.ofInstant(ended.time(), ZoneOffset.UTC).toString(), ended.missingCount());
      }
    }
    records.addAll(page.records());
    previous = page;
    records.forEach(record -> topicsSeen.addAll(record.topics()));
    List<Entry> entries =
        records.stream().map(record -> record.entry(filter, settings.dates())).toList();
    return List.of(
        new Page(
            page(page.number()), entries, page.isLast() ? null : page(page.number() + 1), !whole));
  }

  long missing() {
    return missing.values().stream().mapToLong(Integer::longValue).sum();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(unknownTopics());
    if (!missing.isEmpty()) {
      warnings.add(
          "The API held back at least %s that it counts, of %s. The next run reads those pages again."
              .formatted(
                  Numbers.count(missing(), "release"),
                  StringUtils.abbreviate(String.join(", ", missing.keySet()), 600)));
    }
    return warnings;
  }

  /** Returns whether nothing is missing there. */
  private boolean recordMissing(String where, int count) {
    missing.compute(where, (key, earlier) -> count == 0 ? null : count);
    return count == 0;
  }

  /** Sorts a page's records into days, and gives those that are now at their end. */
  private List<DojDay> endedDays(DojPage page) {
    List<DojDay> ended = new ArrayList<>();
    for (DojPage.Row row : page.rows()) {
      Instant time = row.record().published().orElse(null);
      if (time != null && (day == null || !time.equals(day.time()))) {
        Optional.ofNullable(day).ifPresent(ended::add);
        day = new DojDay(time, row.fromEnd());
      }
      if (day != null) {
        day.extendTo(row);
      }
    }
    if (page.isLast() && day != null) {
      ended.add(day);
    }
    return ended;
  }

  /**
   * Asks again for a day's pages until it is whole: by the time of creation, which has no ties but
   * only roughly the same order, and then by date with the pages' borders elsewhere.
   */
  private List<DojRecord> recover(DojDay ended, DojPage latest) throws IOException {
    List<DojRecord> found = new ArrayList<>();
    if (ended.missingCount() > 0) {
      DojDay.Span span = ended.span(latest.count());
      URI byCreation = WebUrls.with(ENDPOINT, "sort", "created");
      found.addAll(reread(ended, byCreation, span.widened(latest.size()).pages(latest.size())));
      for (int size : span.bestPageSizes(latest.size(), MAX_REREADS)) {
        found.addAll(reread(ended, WebUrls.with(ENDPOINT, "pagesize", size), span.pages(size)));
      }
    }
    return found;
  }

  private List<DojRecord> reread(DojDay ended, URI query, List<Integer> pages) throws IOException {
    List<DojRecord> found = new ArrayList<>();
    for (int i = 0; i < pages.size() && ended.missingCount() > 0; i++) {
      try {
        found.addAll(ended.fillFrom(call(WebUrls.with(query, "page", pages.get(i)))));
      } catch (FetchFailure failure) {
        if (failure.reason() == Reason.BLOCKED || failure.reason() == Reason.RATE_LIMITED) {
          throw unreadable(failure);
        }
        break; // The API may not take this query. What stays missing is reported.
      }
    }
    return found;
  }

  private List<String> unknownTopics() {
    List<String> known = topicsSeen.stream().map(DojFilter::fold).toList();
    return filter.topics().stream()
        .filter(topic -> !known.isEmpty() && !known.contains(DojFilter.fold(topic)))
        .map(
            topic ->
                "No release that this run read has the topic %s. %s"
                    .formatted(
                        topic,
                        Spelling.closest(DojFilter.fold(topic), known)
                            .map(name -> "Did you mean " + name + "?")
                            .orElse(
                                "They have: "
                                    + StringUtils.abbreviate(String.join("; ", topicsSeen), 600))))
        .toList();
  }

  private boolean isAllAfterUntil(DojPage answer) {
    List<Instant> dates =
        answer.records().stream().flatMap(record -> record.published().stream()).toList();
    return !dates.isEmpty()
        && dates.stream().noneMatch(date -> date.isBefore(settings.dates().until()));
  }

  private DojPage fetchPage(URI url) throws IOException {
    try {
      return call(url);
    } catch (FetchFailure failure) {
      throw unreadable(failure);
    }
  }

  private DojPage call(URI url) throws IOException {
    return fetcher.call(
        url,
        new Terms(settings.http().delay(), settings.replyBytes()),
        reply -> DojPage.read(reply, url, settings.http().blockPages()));
  }

  private static UserError unreadable(FetchFailure failure) {
    return new UserError(
        "Cannot read the Justice Department's API. %s %s"
            .formatted(
                failure.getMessage(),
                failure.cure("If it has changed, use --source fbi with a feed as --listing.")));
  }

  private static URI page(int number) {
    return WebUrls.with(ENDPOINT, "page", number);
  }
}
