package dev.newsmill.nytcollector;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.Intake;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** Whole months, oldest first, at one call each. */
record Archive(Api api, Quota quota, TimesSettings settings, Harvest harvest, JobContext context) {
  static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  /** After this long, a month no longer gains articles. */
  private static final Duration SETTLED = Duration.ofDays(7);

  /** A month that need not be asked for again, and how many it counts towards --max-articles. */
  record Done(int taken) {}

  void run() throws IOException {
    Journal<Done> done = harvest.journal("months", Done.class);
    List<YearMonth> months = months(settings.collector().dates());
    long calls = months.stream().filter(month -> done.get(name(month)).isEmpty()).count();
    context.note(
        "The archive of %s takes %s."
            .formatted(Numbers.count(months.size(), "month"), quota.forecast(calls)));
    int room = settings.collector().maxArticles();
    for (Iterator<YearMonth> each = months.iterator(); each.hasNext() && room > 0; ) {
      YearMonth month = each.next();
      Optional<Done> earlier = done.get(name(month));
      room -= earlier.isPresent() ? earlier.get().taken() : take(month, room, done);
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

  private int take(YearMonth month, int room, Journal<Done> done) throws IOException {
    Answer answer =
        api.get(
            Api.ROOT.resolve(
                "archive/v1/" + month.getYear() + "/" + month.getMonthValue() + ".json"));
    if (answer.isEmpty() && answer.hits() > 0) {
      throw new UserError(
          "The Times's API counts articles in %s, but sent none. Run the same command later."
              .formatted(month));
    }
    Intake intake = harvest.intake(room);
    answer.offerTo(intake, kept(month), settings.desks());
    intake.flush();
    harvest.counts().add("months");
    if (answer.isEmpty()) {
      // In the strike of 1978 that is right. To ask again costs one call, in case it was not.
      harvest.counts().add("empty_months");
      context.note("The archive has no articles for %s.".formatted(month));
    } else if (intake.room() > 0
        && start(month.plusMonths(1)).plus(SETTLED).isBefore(Instant.now())) {
      done.put(name(month), new Done(intake.taken()));
      done.commit();
    }
    return intake.taken();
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
