package dev.newsmill.feedcollector;

import dev.newsmill.feedcollector.page.PageResult;
import dev.newsmill.http.Reason;
import dev.newsmill.report.Numbers;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How an outlet's pages fared in a run, and whether that amounts to trouble. */
final class PageTally {
  /** A video or a withdrawn story now and then is no trouble. */
  private static final int MIN_PERMANENT_FAILURES = 3;

  private final Map<Reason, Long> failures = new EnumMap<>(Reason.class);
  private final Map<String, Long> otherSites = new TreeMap<>();
  private long successes;
  private long newFailures;
  private @Nullable Reason givenUpFor;

  void succeeded() {
    successes++;
  }

  void failed(PageResult.Failed page, boolean isNew) {
    newFailures += isNew ? 1 : 0;
    failures.merge(page.reason(), 1L, Long::sum);
    if (page.reason() == Reason.HOST_NOT_ALLOWED) {
      otherSites.merge(page.url().getRawAuthority(), 1L, Long::sum);
    }
    if (!page.wasTried()) {
      givenUpFor = page.reason();
    }
  }

  boolean isEmpty() {
    return successes == 0 && failures.isEmpty();
  }

  /**
   * Whether the pages gave nothing, through faults of the site. Behind a block, titles are kept.
   */
  boolean hasFailed() {
    return successes == 0
        && newFailures > 1
        && mainReason()
            .filter(
                reason ->
                    !reason.isLeftOut() && reason != Reason.BLOCKED && reason != Reason.NO_TEXT)
            .isPresent();
  }

  Optional<Trouble> trouble() {
    return mainReason()
        .map(
            reason ->
                Trouble.of(
                    reason,
                    "%s of %s gave no text. %s"
                        .formatted(
                            Numbers.count(failed()),
                            Numbers.count(failed() + successes, "page"),
                            reason == Reason.HOST_NOT_ALLOWED ? otherSite() : reason.meaning())));
  }

  private Optional<Reason> mainReason() {
    if (givenUpFor != null) {
      return Optional.of(givenUpFor);
    }
    return commonest(failures)
        .filter(
            reason ->
                failed() > successes
                    && (failed() >= MIN_PERMANENT_FAILURES
                        || (successes == 0
                            && (reason.mayPass()
                                || reason == Reason.HOST_NOT_ALLOWED
                                || reason == Reason.ROBOTS_DISALLOWED))));
  }

  private String otherSite() {
    return "The links lead to %s. If that is the outlet, give it as the feed's site in --sources, or add it to allowed-hosts."
        .formatted(commonest(otherSites).orElseThrow());
  }

  private long failed() {
    return failures.values().stream().mapToLong(Long::longValue).sum();
  }

  private static <K> Optional<K> commonest(Map<K, Long> counted) {
    return counted.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}
