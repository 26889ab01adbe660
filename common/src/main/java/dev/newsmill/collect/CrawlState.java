package dev.newsmill.collect;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.newsmill.Secrets;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.Outcome;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.output.Draft;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Persistent crawl state: the failures, redirects and dates of pages that are not stored under
 * their own URL, so that none is fetched twice.
 */
final class CrawlState {
  private static final Table FAILURES =
      Table.named("failures")
          .with(ColumnType.TEXT, "url")
          .with(ColumnType.INTEGER, "status")
          .with(ColumnType.TEXT, "reason");

  /**
   * A page that gave no article, under the {@code rules} of its last try.
   *
   * @param entry what a feed said of it, which may list it no longer when it is tried again
   */
  record Failure(
      Lead lead,
      Reason reason,
      int status,
      int tries,
      String rules,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Article entry) {}

  private final String rules;
  private final Journal<Failure> failures;
  private final Journal<String> redirects;
  private final Journal<Instant> dates;

  CrawlState(GrowingFolder output, String rules) throws IOException {
    this.rules = rules;
    failures = Journal.open(output, "failures", Failure.class);
    redirects = Journal.open(output, "redirects", String.class);
    dates = Journal.open(output, "dates", Instant.class);
  }

  /** The id of the article to which a page leads. */
  String articleId(Lead lead) {
    return redirects.get(lead.id()).orElse(lead.id());
  }

  /** The date that the listing gave, or else that of a page which lay outside a run's dates. */
  Optional<Instant> date(Lead lead) {
    return Optional.ofNullable(lead.published()).or(() -> dates.get(lead.id()));
  }

  Optional<Failure> failure(Lead lead) {
    return failures.get(lead.id());
  }

  Collection<Failure> failures() {
    return failures.all().values();
  }

  /** The pages to try again, those with the fewest tries first. */
  List<Lead> dueForRetry() {
    return failures.all().values().stream()
        .filter(failure -> isDue(failure.reason(), failure.rules(), rules))
        .sorted(Comparator.comparingInt(Failure::tries))
        .map(Failure::lead)
        .toList();
  }

  static boolean isDue(Reason reason, String triedUnder, String currentRules) {
    return isTriedEachRun(reason) || !triedUnder.equals(currentRules);
  }

  /** To look at robots.txt again costs no request. */
  static boolean isTriedEachRun(Reason reason) {
    return reason.mayPass() || reason == Reason.ROBOTS_DISALLOWED;
  }

  void failed(Lead lead, Outcome.Failed outcome) {
    int tries = failure(lead).map(Failure::tries).orElse(0) + 1;
    failed(new Failure(lead, outcome.reason(), outcome.status(), tries, rules, null));
  }

  void failed(Failure failure) {
    failures.put(failure.lead().id(), failure);
  }

  void found(Lead lead, String articleId) {
    failures.remove(lead.id());
    if (!articleId.equals(lead.id())) {
      redirects.put(lead.id(), articleId);
    }
  }

  /** Another source has supplied the article. */
  void forget(String id) {
    failures.remove(id);
  }

  void outsideDates(Lead lead, Instant published) {
    failures.remove(lead.id());
    dates.put(lead.id(), published);
  }

  void commit() throws IOException {
    redirects.commit();
    dates.commit();
    failures.commit();
  }

  /** Writes failures.csv, and tells how many rows each reason has. */
  Map<Reason, Long> write(Draft draft) throws IOException {
    Map<Reason, Long> reasons = new EnumMap<>(Reason.class);
    List<Failure> byUrl =
        failures.all().values().stream()
            .sorted(Comparator.comparing(failure -> failure.lead().url()))
            .toList();
    try (RowWriter rows = draft.csv(FAILURES)) {
      for (Failure failure : byUrl) {
        rows.write(
            Secrets.mask(failure.lead().url()),
            failure.status() == FetchFailure.NO_STATUS ? null : failure.status(),
            failure.reason().label());
        reasons.merge(failure.reason(), 1L, Long::sum);
      }
    }
    return reasons;
  }
}
