package dev.newsmill.nytcollector;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.Intake;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** Collects whole months from the Archive API, oldest first, with one call for each. */
record ArchiveCollector(
    TimesApi api,
    DailyQuota quota,
    FailedRequests failed,
    TimesSettings settings,
    Harvest harvest,
    JobContext context) {
  static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  /** After this long, a month no longer gains articles. Some have come in part for four weeks. */
  private static final Duration SETTLING_TIME = Duration.ofDays(45);

  /**
   * A month that need not be asked for again. This is a stored format.
   *
   * @param taken how many it counts towards --max-articles
   * @param version 0 in the first release, which also marked months that came in part
   */
  record Done(int taken, int version) {
    static final int VERSION = 1;

    boolean isChecked() {
      return version >= VERSION;
    }
  }

  void run() throws IOException {
    Journal<Done> done = harvest.journal("months", Done.class);
    Journal<Instant> lastAsked = harvest.journal("open-months", Instant.class);
    List<YearMonth> months = new ArrayList<>(months(settings.collector().dates()));
    announce(months, done);
    int room = settings.collector().maxArticles();
    if (room == CollectorSettings.NO_LIMIT) {
      // Months that stay open must not use up the calls that the rest need.
      months.sort(Comparator.comparing(month -> lastAsked.get(name(month)).orElse(Instant.MIN)));
    }
    UnmatchedDesks unmatched = new UnmatchedDesks(settings.desks());
    try {
      for (Iterator<YearMonth> each = months.iterator(); each.hasNext() && room > 0; ) {
        YearMonth month = each.next();
        Optional<Done> earlier = done.get(name(month)).filter(Done::isChecked);
        if (earlier.isPresent()) {
          room -= earlier.get().taken();
        } else {
          room -= take(month, room, done, unmatched);
          if (done.get(name(month)).filter(Done::isChecked).isPresent()) {
            lastAsked.remove(name(month));
          } else {
            lastAsked.put(name(month), Instant.now());
          }
          lastAsked.commit();
        }
      }
    } finally {
      unmatched.warnings().forEach(context::warn);
    }
  }

  private void announce(List<YearMonth> months, Journal<Done> done) {
    List<Done> marked = months.stream().flatMap(month -> done.get(name(month)).stream()).toList();
    long checked = marked.stream().filter(Done::isChecked).count();
    context.note(
        "The archive of %s takes %s."
            .formatted(
                Numbers.count(months.size(), "month"), quota.forecast(months.size() - checked)));
    if (marked.size() > checked) {
      context.note(
          "That includes %s which an earlier newsmill took without comparing the API's count."
              .formatted(Numbers.count(marked.size() - checked, "month")));
    }
  }

  /**
   * The times to keep. The Times's months are New York's, and one that the dates cover is kept
   * whole: otherwise its last evening would belong to no run.
   */
  static DateRange kept(DateRange dates) {
    Duration slack = Duration.ofDays(1);
    return new DateRange(
        isMonthStart(dates.from()) ? dates.from().minus(slack) : dates.from(),
        isMonthStart(dates.until()) ? dates.until().plus(slack) : dates.until());
  }

  /** Tells how many places of --max-articles the month fills. */
  private int take(YearMonth month, int room, Journal<Done> done, UnmatchedDesks unmatched)
      throws IOException {
    String what = "the month " + month;
    URI url =
        TimesApi.ROOT.resolve(
            "archive/v1/" + month.getYear() + "/" + month.getMonthValue() + ".json");
    ApiResponse response = api.get(url, what).orElse(null);
    if (response == null) {
      return 0;
    }
    if (response.isEmpty() && response.hits() > 0) {
      failed.add(what, "The Times's API counts articles, but sent none.");
      return 0;
    }
    Intake intake = harvest.intake(room);
    response.offerTo(intake, kept(month), new DeskFilter(settings.desks()));
    intake.flush();
    unmatched.add(month, response.desks());
    harvest.counts().add("months");
    if (response.isEmpty()) {
      // In the strike of 1978 that is right. To ask again costs one call, in case it was not.
      harvest.counts().add("empty_months");
      context.note("The archive has no articles for %s.".formatted(month));
    } else if (response.missingHits() > 0) {
      harvest.counts().add("short_months");
      context.warn(
          "The archive sent only %s of the %s that it counts in %s. The next run asks for that month again."
              .formatted(
                  Numbers.count(response.hits() - response.missingHits()),
                  Numbers.count(response.hits(), "article"),
                  month));
    } else if (intake.room() > 0
        && start(month.plusMonths(1)).plus(SETTLING_TIME).isBefore(Instant.now())) {
      done.put(name(month), new Done(intake.taken(), Done.VERSION));
      done.commit();
    }
    // What may still come keeps its place, or a later run would overshoot the limit.
    return room == CollectorSettings.NO_LIMIT
        ? 0
        : (int) Math.min(room, intake.taken() + response.missingHits());
  }

  /** What the dates leave of a month. */
  private DateRange kept(YearMonth month) {
    DateRange dates = settings.collector().dates();
    return new DateRange(
        dates.from().isAfter(start(month)) ? dates.from() : Instant.MIN,
        dates.until().isBefore(start(month.plusMonths(1))) ? dates.until() : Instant.MAX);
  }

  /**
   * The same for a whole month, whichever dates took it in; unless its place in a count matters.
   */
  private String name(YearMonth month) {
    CollectorSettings shared = settings.collector();
    String question =
        Json.of(
            List.of(
                settings.desks(),
                shared.http().hosts().standIn(),
                kept(month).from().toString(),
                kept(month).until().toString()));
    return month
        + " "
        + (shared.maxArticles() == CollectorSettings.NO_LIMIT
            ? Digests.id(question)
            : shared.nameFor(settings.desks()));
  }

  private static List<YearMonth> months(DateRange dates) {
    Instant until = ObjectUtils.min(dates.until(), Instant.now());
    return Stream.iterate(
            YearMonth.from(Window.FIRST_ISSUE),
            month -> start(month).isBefore(until),
            month -> month.plusMonths(1))
        .filter(month -> start(month.plusMonths(1)).isAfter(dates.from()))
        .toList();
  }

  private static Instant start(YearMonth month) {
    return month.atDay(1).atStartOfDay(ZoneOffset.UTC).toInstant();
  }

  private static boolean isMonthStart(Instant time) {
    return !time.equals(Instant.MAX)
        && start(YearMonth.from(time.atOffset(ZoneOffset.UTC))).equals(time);
  }
}
