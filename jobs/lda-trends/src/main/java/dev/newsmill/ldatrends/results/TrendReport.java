package dev.newsmill.ldatrends.results;

import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Block;
import dev.newsmill.report.Block.Chart;
import dev.newsmill.report.Block.Point;
import dev.newsmill.report.Report;
import dev.newsmill.report.Report.Section;
import dev.newsmill.report.ReportPage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The job's part of report.html. */
public final class TrendReport {
  static final int MAX_TOPICS = 100;

  /** With the chart library and the page around them, it stays under 5 MB. */
  private static final long MAX_BLOCK_BYTES = 3_650_000;

  private static final int MAX_OVERVIEW_BARS = 50;
  private static final int MAX_WORDS = 20;
  private static final int MAX_ARTICLES = 10;

  private TrendReport() {}

  public static Report of(Findings findings) {
    List<Topic> largestFirst =
        findings.topics().stream().sorted(Comparator.comparingDouble(it -> -it.share())).toList();
    Answers answers = findings.answers();
    Optional<Timeline> timeline = findings.timeline().filter(it -> it.periods().size() > 1);
    Headlines headlines = new Headlines();
    // First, so that its headlines are the last to be left out.
    Optional<Section> bursts =
        timeline.map(it -> new BurstSection(answers, it.calendar(), headlines).section());
    TimeSections time = new TimeSections(headlines);

    List<Section> sections = new ArrayList<>(List.of(overview(largestFirst, findings)));
    answers.choice().curve().ifPresent(curve -> sections.add(new ChoiceSection(curve).section()));
    answers.terms().ifPresent(terms -> sections.add(time.ofTerms(terms)));
    timeline.ifPresent(it -> sections.addAll(time.ofTopics(findings, it, largestFirst)));
    answers
        .facets()
        .ifPresent(by -> sections.add(new FacetSection(by).section(largestFirst, answers.terms())));
    bursts.ifPresent(sections::add);
    largestFirst.stream()
        .filter(topic -> !topic.words().isEmpty())
        .limit(MAX_TOPICS)
        .map(TrendReport::topic)
        .forEach(sections::add);
    sections.add(
        new Section("", "", headlines.within(MAX_BLOCK_BYTES - ReportPage.bytesOf(sections))));
    return new Report(findings.headline(), sections);
  }

  /** How many of the largest topics the page has room for, period by period. */
  @Internal
  public static int chartedTopics(Timeline timeline) {
    return Math.min(MAX_TOPICS, PeriodHeadlines.maxSeries(timeline.periods().size()));
  }

  private static Section overview(List<Topic> topics, Findings findings) {
    String note =
        "A topic is a set of words that tend to come together, and its label is only a hint: read its articles."
            + " An article is a mix of topics, and a topic's share is its mean weight in them. "
            + findings.method();
    if (findings.answers().choice().origin() == TopicChoice.Origin.SETTINGS) {
      note +=
          " The number of topics is a setting, not a finding: --topics auto chooses one that suits the articles.";
    }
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
    Block.Link link = Headlines.link(heading);
    String details = heading.dayAndSection();
    return new Block.Excerpt(
        link.title(),
        link.url(),
        (details.isEmpty() ? "" : details + ", ") + percent(article.weight()) + " this topic",
        "",
        "",
        "");
  }
}
