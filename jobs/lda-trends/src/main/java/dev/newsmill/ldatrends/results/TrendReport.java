package dev.newsmill.ldatrends.results;

import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.articles.Heading;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.report.Block;
import dev.newsmill.report.Block.Chart;
import dev.newsmill.report.Block.Point;
import dev.newsmill.report.Report;
import dev.newsmill.report.Report.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** The job's part of report.html. */
public final class TrendReport {
  private static final int MAX_TOPICS = 100;
  private static final int MAX_OVERVIEW_BARS = 20;
  private static final int MAX_WORDS = 20;
  private static final int MAX_ARTICLES = 10;

  private TrendReport() {}

  public static Report of(Findings findings) {
    List<Topic> largestFirst =
        findings.topics().stream().sorted(Comparator.comparingDouble(it -> -it.share())).toList();
    List<Section> sections = new ArrayList<>(List.of(overview(largestFirst, findings.method())));
    findings
        .timeline()
        .filter(timeline -> timeline.periods().size() > 1)
        .ifPresent(it -> sections.addAll(new TimeSections(findings, it).of(largestFirst)));
    largestFirst.stream()
        .filter(topic -> !topic.words().isEmpty())
        .limit(MAX_TOPICS)
        .map(TrendReport::topic)
        .forEach(sections::add);
    return new Report(findings.headline(), sections);
  }

  private static Section overview(List<Topic> topics, String method) {
    String note =
        "A topic is a set of words that tend to come together, named here by its likeliest."
            + " An article is a mix of topics, and a topic's share is its mean weight in them. "
            + method;
    if (topics.size() > MAX_TOPICS) {
      note += " This page has the largest " + MAX_TOPICS + "; the CSV files have all.";
    }
    List<Point> bars =
        topics.stream()
            .limit(MAX_OVERVIEW_BARS)
            .map(topic -> new Point(topic.name(), topic.share(), percent(topic.share())))
            .toList();
    String caption = topics.size() > bars.size() ? "The largest topics" : "The topics";
    return new Section("", note, Chart.bars(caption, 0, bars));
  }

  private static Section topic(Topic topic) {
    List<Point> words =
        topic.words().stream()
            .limit(MAX_WORDS)
            .map(word -> new Point(word.text(), word.weight(), percent(word.weight())))
            .toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Chart.bars("Its likeliest words", topic.number(), words));
    if (!topic.articles().isEmpty()) {
      blocks.add(
          new Block.Excerpts(
              "The articles that tell it best",
              topic.articles().stream().limit(MAX_ARTICLES).map(TrendReport::link).toList()));
    }
    return new Section(
        "Topic " + topic.name(),
        String.format(
            Locale.ROOT,
            "Share %s. Coherence %.2f, where 0 is chance and 1 means that its words are never apart.",
            percent(topic.share()),
            topic.coherence()),
        blocks);
  }

  private static Block.Excerpt link(Candidate article) {
    Heading heading = article.document().heading();
    String details = heading.dayAndSection();
    return new Block.Excerpt(
        heading.name(),
        StringUtils.defaultString(heading.url()),
        (details.isEmpty() ? "" : details + ", ") + percent(article.weight()) + " this topic",
        "",
        "",
        "");
  }
}
