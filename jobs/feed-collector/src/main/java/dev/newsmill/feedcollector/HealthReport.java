package dev.newsmill.feedcollector;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.job.Result;
import dev.newsmill.output.Draft;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The outlets' health, for sources.csv, the terminal and the report. */
record HealthReport(List<OutletHealth> outlets, FeedSettings settings, Instant now) {
  private static final Table SOURCES =
      Table.named("sources")
          .with(ColumnType.TEXT, "source", "feed", "status")
          .with(ColumnType.INTEGER, "listed", "added", "added_without_body")
          .with(ColumnType.TIMESTAMP, "newest")
          .with(ColumnType.TEXT, "detail");

  private static final int MAX_EXAMPLES = 5;

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    outlets.forEach(outlet -> warnings.addAll(outlet.warnings()));
    List<String> troubles = new ArrayList<>();
    for (OutletHealth outlet : outlets) {
      outlet.trouble().ifPresent(trouble -> troubles.add(outlet.name() + ": " + trouble.detail()));
      for (FeedHealth feed : outlet.feeds()) {
        String detail = feed.trouble == null ? feed.remark : feed.trouble.detail();
        if (!detail.isEmpty() && (feed.trouble == null || outlet.trouble().isEmpty())) {
          troubles.add((feed.feed == null ? outlet.name() : feed.feed) + ": " + detail);
        }
      }
    }
    warnings.addAll(troubles.subList(0, Math.min(MAX_EXAMPLES, troubles.size())));
    if (troubles.size() > MAX_EXAMPLES) {
      warnings.add(
          "sources.csv names %s more outlets or feeds in trouble."
              .formatted(Numbers.count(troubles.size() - MAX_EXAMPLES)));
    }
    List<OutletHealth> shallow = those(outlet -> outlet.lacksArchive() && !outlet.hasFailed());
    if (!shallow.isEmpty()) {
      warnings.add(
          "Older articles may be missing from %s, whose feeds do not go back to --from. That takes a sitemap: give the outlet with --site, or its sitemap with --feed."
              .formatted(names(shallow)));
    }
    return warnings.stream().map(Secrets::mask).toList();
  }

  void requireFewFailures() {
    List<OutletHealth> failed = those(OutletHealth::hasFailed);
    if (Numbers.share(failed.size(), outlets.size()) > settings.maxFailedShare()) {
      throw new UserError(
          "%s of %s failed, which is more than max-failed-share = %s allows: %s. sources.csv has the reasons. If all are unreachable, check the network and the setting proxy."
              .formatted(
                  Numbers.count(failed.size()),
                  Numbers.count(outlets.size(), "outlet"),
                  settings.maxFailedShare(),
                  names(failed)));
    }
  }

  /** Writes sources.csv, and adds to what all collectors report. */
  Result addTo(Result shared, Draft draft) throws IOException {
    writeTable(draft);
    List<OutletHealth> failed = those(OutletHealth::hasFailed);
    List<OutletHealth> quiet =
        those(outlet -> !outlet.hasFailed() && outlet.isQuietSince(quietSince()));
    List<OutletHealth> troubled = those(outlet -> outlet.trouble().isPresent());
    Map<String, Long> counts = new LinkedHashMap<>(shared.counts());
    counts.put("outlets", (long) outlets.size());
    counts.put("outlets_failed", (long) failed.size());
    counts.put("outlets_quiet", (long) quiet.size());

    List<String> lines = new ArrayList<>(shared.findings());
    lines.add(
        "Outlets:   %s, of which %s failed and %s gone quiet (see sources.csv)"
            .formatted(
                Numbers.count(outlets.size()),
                Numbers.count(failed.size()),
                Numbers.count(quiet.size()) + (quiet.size() == 1 ? " has" : " have")));

    List<Report.Section> sections = new ArrayList<>(shared.report().sections());
    sections.addAll(1, sections(troubled, quiet));
    return new Result(counts, lines, new Report(shared.report().title(), sections));
  }

  private void writeTable(Draft draft) throws IOException {
    try (RowWriter rows = draft.csv(SOURCES)) {
      for (OutletHealth outlet : outlets) {
        for (FeedHealth feed : outlet.feeds()) {
          Trouble trouble = feed.trouble == null ? outlet.pageTrouble() : feed.trouble;
          String detail = trouble == null ? feed.remark : trouble.detail();
          rows.write(
              outlet.name(),
              feed.feed == null ? null : Secrets.mask(feed.feed.toString()),
              trouble == null ? statusOf(feed) : trouble.status(),
              feed.listed,
              feed.added,
              feed.addedWithoutBody,
              feed.newest,
              StringUtils.defaultIfEmpty(Secrets.mask(detail), null));
        }
      }
    }
  }

  private String statusOf(FeedHealth feed) {
    if (!feed.remark.isEmpty()) {
      return "incomplete";
    }
    if (feed.newest == null && feed.listed == 0) {
      return "empty";
    }
    if (feed.newest != null && feed.newest.isBefore(quietSince())) {
      return "quiet";
    }
    return feed.isUnchanged ? "unchanged" : "ok";
  }

  private List<Report.Section> sections(List<OutletHealth> troubled, List<OutletHealth> quiet) {
    List<Report.Section> sections = new ArrayList<>();
    if (!troubled.isEmpty()) {
      sections.add(
          new Report.Section(
              "Outlets in trouble",
              "Their feeds, or most of their latest pages, could not be read.",
              grid(
                  List.of("Outlet", "What happened"),
                  2,
                  troubled,
                  outlet ->
                      List.of(
                          outlet.name(), Secrets.mask(outlet.trouble().orElseThrow().detail())))));
    }
    if (!quiet.isEmpty()) {
      sections.add(
          new Report.Section(
              "Gone quiet",
              "No new article since %s. The outlet may have moved its feed."
                  .formatted(LocalDate.ofInstant(quietSince(), ZoneOffset.UTC)),
              grid(
                  List.of("Outlet", "Newest article"),
                  2,
                  quiet,
                  outlet -> List.of(outlet.name(), newestDay(outlet)))));
    }
    sections.add(
        new Report.Section(
            "All outlets",
            "How each fared in this run. sources.csv has a row for each feed.",
            grid(
                List.of("Outlet", "Status", "Newest article", "Feeds", "Listed", "Added"),
                3,
                outlets,
                this::rowOf)));
    return sections;
  }

  private List<String> rowOf(OutletHealth outlet) {
    return List.of(
        outlet.name(),
        outlet
            .trouble()
            .map(Trouble::status)
            .orElse(outlet.isQuietSince(quietSince()) ? "quiet" : "ok"),
        newestDay(outlet),
        Numbers.count(outlet.sum(feed -> feed.feed == null ? 0 : 1)),
        Numbers.count(outlet.sum(feed -> feed.listed)),
        Numbers.count(outlet.sum(feed -> feed.added)));
  }

  private static Block grid(
      List<String> header,
      int firstNumeric,
      List<OutletHealth> outlets,
      Function<OutletHealth, List<String>> row) {
    return new Block.Grid("", header, outlets.stream().map(row).toList(), firstNumeric);
  }

  private static String newestDay(OutletHealth outlet) {
    return outlet
        .newest()
        .map(date -> LocalDate.ofInstant(date, ZoneOffset.UTC).toString())
        .orElse("none seen");
  }

  private Instant quietSince() {
    return now.minus(settings.quietAfter());
  }

  private List<OutletHealth> those(Predicate<OutletHealth> condition) {
    return outlets.stream().filter(condition).toList();
  }

  private static String names(List<OutletHealth> some) {
    return some.stream()
            .limit(MAX_EXAMPLES)
            .map(OutletHealth::name)
            .collect(Collectors.joining(", "))
        + (some.size() > MAX_EXAMPLES
            ? " and %s more".formatted(Numbers.count(some.size() - MAX_EXAMPLES))
            : "");
  }
}
