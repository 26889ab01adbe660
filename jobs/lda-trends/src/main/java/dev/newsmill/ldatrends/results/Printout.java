package dev.newsmill.ldatrends.results;

import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.TextTable;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The summary that the command prints to the terminal. */
public final class Printout {
  private static final int MAX_PEAKS = 15;
  private static final int TERMS_PER_PEAK = 7;

  private Printout() {}

  public static List<String> lines(Findings findings) {
    List<String> lines = new ArrayList<>();
    lines.add(findings.headline());
    lines.add(findings.method());
    findings.topics().forEach(topic -> addTopic(topic, lines));
    if (findings.timeline().isEmpty()) {
      lines.addAll(List.of("", "No article has a date, so there is no timeline."));
      return lines;
    }
    Timeline timeline = findings.timeline().get();
    if (timeline.periods().size() == 1) {
      lines.add("");
      lines.add(
          "All articles are of one %s, so nothing rises or bursts."
              .formatted(timeline.calendar().unit()));
      return lines;
    }
    addMovers(findings, timeline, lines);
    addBursts(findings, timeline, lines);
    return lines;
  }

  private static void addTopic(Topic topic, List<String> lines) {
    lines.add("");
    lines.add("Topic %s, %s: %s".formatted(topic.number(), percent(topic.share()), topic.label()));
    if (topic.words().isEmpty()) {
      return;
    }
    lines.add(
        topic.words().stream()
            .map(word -> String.format(Locale.ROOT, "%s %.4f", word.text(), word.weight()))
            .collect(Collectors.joining(", ", "  ", "")));
    for (Candidate article : topic.articles()) {
      Heading heading = article.document().heading();
      String details = heading.dayAndSection();
      lines.add(
          String.format(
              Locale.ROOT,
              "  %6s  %s%s",
              percent(article.weight()),
              heading.name(),
              details.isEmpty() ? "" : " (" + details + ")"));
      if (heading.url() != null && heading.title() != null) {
        lines.add(" ".repeat(10) + heading.url());
      }
    }
  }

  private static void addMovers(Findings findings, Timeline timeline, List<String> lines) {
    lines.add("");
    if (findings.movers().isEmpty()) {
      lines.add("No topic has clearly risen or fallen since " + timeline.recentFrom() + ".");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Trend", "Before", "Since " + timeline.recentFrom(), "Topic"));
    for (Timeline.Trend trend : findings.movers()) {
      rows.add(
          List.of(
              trend.direction().name().toLowerCase(Locale.ROOT),
              percent(trend.earlier()),
              percent(trend.recent()),
              findings.topics().get(trend.topic()).name()));
    }
    lines.addAll(TextTable.lines(rows));
  }

  private static void addBursts(Findings findings, Timeline timeline, List<String> lines) {
    lines.add("");
    if (findings.bursts().isEmpty()) {
      lines.add("No term bursts in any " + timeline.calendar().unit() + ".");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Peak " + timeline.calendar().unit(), "Strongest bursts"));
    for (List<Burst> peak : findings.strongestPeaks(MAX_PEAKS)) {
      rows.add(List.of(peak.get(0).peak().toString(), Findings.terms(peak, TERMS_PER_PEAK)));
    }
    lines.addAll(TextTable.lines(rows));
  }
}
