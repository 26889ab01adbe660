package dev.newsmill.ldatrends.results;

import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.report.TimeChart;
import dev.newsmill.report.TrendList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The report's sections on topics and groups of terms over time, and their rises and falls. */
record TimeSections(Headlines headlines) {
  private static final int MAX_LINES = 7;
  private static final int MAX_GROUPS = 100;
  private static final double SHARE_STEPS = 100_000;

  List<Report.Section> ofTopics(Findings findings, Timeline timeline, List<Topic> largestFirst) {
    String unit = timeline.calendar().unit();
    List<Topic> charted = largestFirst.stream().limit(TrendReport.chartedTopics(timeline)).toList();
    List<Mix> means = timeline.periods().values().stream().map(Shares::mean).toList();
    List<TimeChart.Line> lines = new ArrayList<>();
    for (Topic topic : charted) {
      lines.add(
          line(
              "t" + topic.number(),
              topic.name(),
              topic.number(),
              lines.size() < MAX_LINES,
              topic.number(),
              timeline,
              means));
      headlines.add(
          "t" + topic.number(),
          topic.number(),
          timeline.periods().keySet(),
          findings.answers().headlines());
    }
    String note =
        "A share falls when other news floods in, so look at the articles too: those in which the topic is the heaviest."
            + " A hollow dot is a partial %1$s, and a %1$s with no articles is a gap."
                .formatted(unit)
            + (charted.size() < largestFirst.size()
                ? " The chart has the largest %s; timeline.csv has all."
                    .formatted(Numbers.count(charted.size(), "topic"))
                : "");
    Block chart =
        TimeChart.of(
            "Topics by " + unit, unit, "article_sheet has all articles.", steps(timeline), lines);
    return List.of(new Report.Section("Over time", note, chart), movers(findings, timeline));
  }

  Report.Section ofTerms(TermFindings terms) {
    int groups =
        Math.min(
            MAX_GROUPS,
            Math.min(terms.groups().size(), PeriodHeadlines.maxSeries(terms.periods().size())));
    List<Block> blocks = new ArrayList<>();
    List<Movement> movements = Movement.ofTerms(terms).stream().limit(groups).toList();
    String note =
        "An article relates to a group if its title, summary or body has one of the terms.";
    if (!movements.isEmpty()) {
      blocks.add(chart(terms, movements));
      blocks.add(grid("Rising and falling", "Terms", movements));
      note += " " + Movement.ofAllArticles("All articles", movements.get(0).timeline());
    }
    TermTally total = terms.total();
    blocks.add(
        new Block.Grid(
            "In all " + Numbers.count(total.articles(), "article"),
            List.of("Terms", "Articles", "Share", "Occurrences"),
            IntStream.range(0, groups)
                .mapToObj(
                    group ->
                        List.of(
                            terms.groups().get(group),
                            Numbers.count(total.related(group)),
                            Numbers.percent(total.share(group)),
                            Numbers.count(total.occurrences(group))))
                .toList(),
            1));
    if (groups < terms.groups().size()) {
      note +=
          " This page has the first %s; term_timeline.csv has all."
              .formatted(Numbers.count(groups, "group"));
    }
    return new Report.Section("Your terms", note, blocks);
  }

  private Block chart(TermFindings terms, List<Movement> groups) {
    List<TimeChart.Line> lines = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      Timeline own = groups.get(group).timeline();
      List<Mix> means = own.periods().values().stream().map(Shares::mean).toList();
      lines.add(
          line("g" + group, groups.get(group).name(), group, group < MAX_LINES, 0, own, means));
      headlines.add("g" + group, group, own.periods().keySet(), terms.headlines());
    }
    Timeline any = groups.get(0).timeline();
    String unit = any.calendar().unit();
    return TimeChart.of(
        "Terms by " + unit, unit, "Run with --matching to list the articles.", steps(any), lines);
  }

  private static Report.Section movers(Findings findings, Timeline timeline) {
    List<Movement> movers = Movement.ofTopics(findings.topics(), timeline);
    if (movers.isEmpty()) {
      return new Report.Section(
          "Rising and falling",
          "No topic's share has clearly moved. "
              + Movement.ofAllArticles(Movement.WITH_TOPICS, timeline));
    }
    List<Movement> largest =
        movers.stream()
            .sorted(Comparator.comparingDouble(it -> -Math.abs(it.trend().change())))
            .limit(TrendReport.MAX_TOPICS)
            .sorted(Comparator.comparingDouble(it -> -it.trend().change()))
            .toList();
    return new Report.Section(
        "Rising and falling",
        "The last quarter of the %ss against those before. A change of share that chance could explain is left out. %s"
            .formatted(
                timeline.calendar().unit(), Movement.ofAllArticles(Movement.WITH_TOPICS, timeline)),
        grid("", "Topic", largest));
  }

  private static Block grid(String caption, String what, List<Movement> movements) {
    List<TrendList.Row> rows =
        movements.stream()
            .map(
                it ->
                    new TrendList.Row(
                        it.name(),
                        it.direction(),
                        it.shares(),
                        it.articles(),
                        it.caveat().orElse("")))
            .toList();
    String unit = movements.get(0).timeline().calendar().unit();
    return new TrendList(caption, what, "Articles a " + unit, rows);
  }

  private static TimeChart.Line line(
      String key,
      String name,
      int colour,
      boolean shown,
      int topic,
      Timeline timeline,
      List<Mix> means) {
    return new TimeChart.Line(
        key,
        name,
        colour,
        shown,
        means.stream()
            .map(mean -> Math.rint(SHARE_STEPS * mean.weight(topic)) / SHARE_STEPS)
            .toList(),
        timeline.periods().values().stream().map(shares -> shares.articles(topic)).toList());
  }

  private static List<TimeChart.Step> steps(Timeline timeline) {
    Calendar calendar = timeline.calendar();
    List<TimeChart.Step> steps = new ArrayList<>();
    timeline
        .periods()
        .forEach(
            (start, shares) -> {
              LocalDate next = calendar.period().next(start);
              LocalDate following = timeline.periods().higherKey(start);
              String gap = following == null || following.equals(next) ? "" : next.toString();
              steps.add(
                  new TimeChart.Step(
                      start.toString(), shares.articles(), calendar.isPartial(start), gap));
            });
    return steps;
  }
}
