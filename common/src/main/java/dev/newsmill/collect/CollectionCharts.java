package dev.newsmill.collect;

import dev.newsmill.collect.store.Tally;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The report's charts of all stored articles, by month, year and section. */
record CollectionCharts(Tally stored) {
  private static final int MAX_BARS = 24;
  private static final int TIME_COLOUR = 0;
  private static final int SECTION_COLOUR = 2;

  Report.Section section() {
    NavigableMap<YearMonth, Long> months = stored.months();
    List<Block> blocks = new ArrayList<>();
    if (!months.isEmpty()) {
      blocks.add(latestMonths());
    }
    if (!stored.sections().isEmpty()) {
      blocks.add(sections());
    }
    if (isLong()) {
      Map<Integer, Long> years = new TreeMap<>();
      months.forEach((month, count) -> years.merge(month.getYear(), count, Long::sum));
      blocks.add(bars("By year", TIME_COLOUR, years.entrySet().stream()));
      List<List<String>> rows =
          months.entrySet().stream()
              .map(row -> List.of(row.getKey().toString(), Numbers.count(row.getValue())))
              .toList();
      blocks.add(new Block.Grid("All months", List.of("Month", "Articles"), rows, 1));
    }
    return new Report.Section(
        "The collection",
        "All that this and earlier runs have stored."
            + lacking("date", months)
            + lacking("section", stored.sections()),
        blocks);
  }

  private boolean isLong() {
    NavigableMap<YearMonth, Long> months = stored.months();
    return !months.isEmpty()
        && months.firstKey().until(months.lastKey(), ChronoUnit.MONTHS) >= MAX_BARS;
  }

  private Block latestMonths() {
    YearMonth last = stored.months().lastKey();
    YearMonth first = isLong() ? last.minusMonths(MAX_BARS - 1) : stored.months().firstKey();
    return bars(
        isLong() ? "By month, for the latest two years" : "By month",
        TIME_COLOUR,
        Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
            .map(month -> Map.entry(month, stored.months().getOrDefault(month, 0L))));
  }

  private Block sections() {
    int all = stored.sections().size();
    return bars(
        all > MAX_BARS ? "By section: the largest %s of %s".formatted(MAX_BARS, all) : "By section",
        SECTION_COLOUR,
        CollectorReport.largestFirst(stored.sections()).limit(MAX_BARS));
  }

  private String lacking(String what, Map<?, Long> counted) {
    long rest = stored.articles() - counted.values().stream().mapToLong(Long::longValue).sum();
    return rest == 0 ? "" : " With no %s: %s.".formatted(what, Numbers.count(rest));
  }

  private static <K> Block bars(String caption, int colour, Stream<Map.Entry<K, Long>> rows) {
    return Block.Chart.bars(
        caption,
        colour,
        rows.map(
                row ->
                    new Block.Point(
                        row.getKey().toString(),
                        (double) row.getValue(),
                        Numbers.count(row.getValue())))
            .toList());
  }
}
