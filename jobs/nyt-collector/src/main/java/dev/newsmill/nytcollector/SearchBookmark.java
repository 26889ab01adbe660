package dev.newsmill.nytcollector;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoint from which the next run of a search resumes. This is a stored format.
 *
 * @param windows those still to read, the first of them from {@code page} on; none once it is done
 * @param horizon the time behind which this pass need not look
 * @param newest the latest time of any article that was seen
 * @param gaps whether the API held back hits
 * @param missed the days of those hits, which the next pass reads again
 * @param version 0 in the first release, which had no {@code missed} and matched desks exactly
 */
record SearchBookmark(
    List<Window> windows,
    int page,
    Instant horizon,
    @Nullable Instant newest,
    boolean gaps,
    List<Window> missed,
    int version) {
  private static final int VERSION = 1;

  SearchBookmark {
    missed = requireNonNullElse(missed, List.of());
  }

  static SearchBookmark of(
      List<Window> windows,
      int page,
      Instant horizon,
      @Nullable Instant newest,
      List<Window> missed) {
    return new SearchBookmark(windows, page, horizon, newest, !missed.isEmpty(), missed, VERSION);
  }

  boolean done() {
    return windows.isEmpty();
  }

  /** What the first release may have missed can lie on any day of the search. */
  SearchBookmark migrated(TimesSettings settings) {
    return version < VERSION && (gaps || !settings.desks().isEmpty())
        ? of(
            windows,
            page,
            horizon,
            newest,
            Window.of(settings.collector().dates()).stream().toList())
        : this;
  }
}
