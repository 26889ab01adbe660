package dev.newsmill.ldatrends.results;

import static dev.newsmill.report.Numbers.count;
import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Block;
import dev.newsmill.report.Block.Chart;
import dev.newsmill.report.Block.Point;
import dev.newsmill.report.Report.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The report's sections on shares over time, rises and falls, and bursts. */
record TimeSections(Findings findings, Timeline timeline) {
  private static final int MAX_LINES = 7;
  private static final int MAX_SPANS = 36;
  private static final int MAX_SPANS_PER_PEAK = 5;
  private static final int MAX_PEAK_ROWS = 400;
  private static final int TERMS_PER_PEAK = 12;

  List<Section> of(List<Topic> largestFirst) {
    return List.of(shares(largestFirst), movers(), bursts());
  }

  private Section shares(List<Topic> largestFirst) {
    String which = largestFirst.size() > MAX_LINES ? "The largest topics'" : "Each topic's";
    return new Section(
        "Over time",
        "These are shares, so a busy %1$s is no rise and a partial one no fall. A %1$s with no articles is a gap."
            .formatted(unit()),
        lines(which + " share of each " + unit(), largestFirst));
  }

  private Section movers() {
    String since = timeline.recentFrom().toString();
    if (findings.movers().isEmpty()) {
      return new Section("Rising and falling", "No topic has clearly moved since " + since + ".");
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Grid(
            "",
            List.of("Topic", "Before", "Since " + since, "Points"),
            findings.movers().stream().map(this::row).toList(),
            1));
    if (findings.topics().size() > MAX_LINES) {
      blocks.add(
          lines(
              "The topics that moved most",
              findings.movers().stream()
                  .sorted(Comparator.comparingDouble(trend -> -Math.abs(trend.change())))
                  .map(trend -> findings.topics().get(trend.topic()))
                  .toList()));
    }
    return new Section(
        "Rising and falling",
        "The last quarter of the %ss against those before. A change that chance could explain is left out."
            .formatted(unit()),
        blocks);
  }

  private List<String> row(Timeline.Trend trend) {
    return List.of(
        findings.topics().get(trend.topic()).name(),
        percent(trend.earlier()),
        percent(trend.recent()),
        String.format(
            Locale.ROOT, "%s %+.1f", trend.change() > 0 ? "▲" : "▼", 100 * trend.change()));
  }

  private Chart lines(String caption, List<Topic> topics) {
    return Chart.shares(caption, topics.stream().limit(MAX_LINES).map(this::series).toList());
  }

  private Block.Series series(Topic topic) {
    List<Point> points = new ArrayList<>();
    timeline
        .periods()
        .forEach(
            (start, shares) -> {
              double share = shares.mean().weight(topic.number());
              String detail = percent(share) + " of " + count(shares.articles(), "article");
              String partial = timeline.calendar().isPartial(start) ? ", partial " + unit() : "";
              points.add(new Point(start.toString(), share, detail + partial));
              LocalDate next = timeline.calendar().period().next(start);
              LocalDate following = timeline.periods().higherKey(start);
              if (following != null && !following.equals(next)) {
                points.add(new Point(next.toString(), null, ""));
              }
            });
    return new Block.Series(topic.name(), points);
  }

  private Section bursts() {
    if (findings.bursts().isEmpty()) {
      return new Section("Bursts", "No term bursts in any " + unit() + ".");
    }
    List<List<Burst>> peaks = findings.strongestPeaks(MAX_SPANS);
    int each = Math.min(MAX_SPANS_PER_PEAK, MAX_SPANS / peaks.size());
    List<Block.Span> spans =
        peaks.stream().flatMap(peak -> peak.stream().limit(each)).map(this::span).toList();
    List<List<String>> rows =
        findings.strongestPeaks(MAX_PEAK_ROWS).stream()
            .map(it -> List.of(it.get(0).peak().toString(), Findings.terms(it, TERMS_PER_PEAK)))
            .toList();
    return new Section(
        "Bursts",
        "Terms that for a while stood in at least twice their usual share of the articles. bursts.csv has all.",
        Chart.spans("The strongest, and how long they lasted", spans),
        new Block.Grid("By the " + unit() + " of their peak", List.of("Peak", "Terms"), rows, 2));
  }

  private Block.Span span(Burst burst) {
    return new Block.Span(
        burst.term(),
        burst.from().toString(),
        burst.until().toString(),
        "%s to %s\nIn %s of %s"
            .formatted(
                burst.from(),
                burst.until().minusDays(1),
                count(burst.articles()),
                count(burst.allArticles(), "article")));
  }

  private String unit() {
    return timeline.calendar().unit();
  }
}
