package dev.newsmill.nytcollector;

import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ObjectUtils;

/**
 * A range of days that is searched as one. This is a stored format, and so is its {@code toString}.
 *
 * @param begin the first day, as the API writes it; empty for the paper's first
 * @param end the last day; empty for today
 * @param oldestFirst for the far end of a day that has more hits than one search can give
 */
record Window(String begin, String end, boolean oldestFirst) {
  static final LocalDate FIRST_ISSUE = LocalDate.of(1851, 9, 18);

  /** The API does not say whose days it means, so this takes in both UTC's and New York's. */
  static Optional<Window> of(DateRange dates) {
    Instant first = FIRST_ISSUE.atStartOfDay(ZoneOffset.UTC).toInstant();
    Instant tomorrow = Instant.now().plus(Duration.ofDays(1));
    if (!dates.until().isAfter(first) || dates.from().isAfter(tomorrow)) {
      return Optional.empty();
    }
    return Optional.of(
        new Window(
            dates.from().isAfter(first)
                ? format(LocalDate.ofInstant(dates.from(), ArchiveCollector.NEW_YORK))
                : "",
            dates.until().isBefore(tomorrow)
                ? format(LocalDate.ofInstant(dates.until().minusNanos(1), ZoneOffset.UTC))
                : "",
            false));
  }

  boolean hasOneDay() {
    return !firstDay().isBefore(lastDay());
  }

  /** The later half first. */
  List<Window> halves() {
    LocalDate middle = firstDay().plusDays(ChronoUnit.DAYS.between(firstDay(), lastDay()) / 2);
    return List.of(
        new Window(format(middle.plusDays(1)), end, false),
        new Window(format(firstDay()), format(middle), false));
  }

  /** Those of its days, in whichever zone, that lie from one time to another; newest first. */
  Window between(Instant earliest, Instant latest) {
    Window narrowed =
        new Window(
            earliest.equals(Instant.MIN)
                ? begin
                : format(
                    ObjectUtils.max(
                        firstDay(), LocalDate.ofInstant(earliest, ArchiveCollector.NEW_YORK))),
            latest.equals(Instant.MAX)
                ? end
                : format(ObjectUtils.min(lastDay(), LocalDate.ofInstant(latest, ZoneOffset.UTC))),
            false);
    return narrowed.firstDay().isAfter(narrowed.lastDay())
        ? new Window(begin, end, false)
        : narrowed;
  }

  boolean covers(Window other) {
    return !firstDay().isAfter(other.firstDay())
        && (end.isEmpty() || (!other.end.isEmpty() && !lastDay().isBefore(other.lastDay())));
  }

  /** A time before all of its articles, in whichever zone. */
  Instant start() {
    return firstDay().minusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant();
  }

  String describe() {
    return (begin.isEmpty() ? "the first issue" : firstDay())
        + " to "
        + (end.isEmpty() ? "today" : lastDay());
  }

  Window reversed() {
    return new Window(begin, end, true);
  }

  /** Whether a time lies within its days, in whichever zone. */
  boolean mayHold(Instant time) {
    LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);
    return !day.isBefore(firstDay().minusDays(1))
        && (end.isEmpty() || !day.isAfter(lastDay().plusDays(1)));
  }

  URI addTo(URI search) {
    URI url = WebUrls.with(search, "sort", oldestFirst ? "oldest" : "newest");
    url = begin.isEmpty() ? url : WebUrls.with(url, "begin_date", begin);
    return end.isEmpty() ? url : WebUrls.with(url, "end_date", end);
  }

  LocalDate firstDay() {
    return begin.isEmpty() ? FIRST_ISSUE : LocalDate.parse(begin, DateTimeFormatter.BASIC_ISO_DATE);
  }

  private LocalDate lastDay() {
    return end.isEmpty()
        ? LocalDate.now(ZoneOffset.UTC)
        : LocalDate.parse(end, DateTimeFormatter.BASIC_ISO_DATE);
  }

  private static String format(LocalDate day) {
    return day.format(DateTimeFormatter.BASIC_ISO_DATE);
  }
}
