package dev.newsmill.ldatrends.results;

import static dev.newsmill.table.ColumnType.DECIMAL;
import static dev.newsmill.table.ColumnType.INTEGER;
import static dev.newsmill.table.ColumnType.TEXT;
import static dev.newsmill.table.ColumnType.TIMESTAMP;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.function.FailableBiConsumer;

/** The small tables of lda-trends, each with its columns and its rows. */
@Internal
public enum TrendTable {
  TOPICS,
  WORDS,
  ARTICLES,
  TIMELINE,
  TRENDS,
  BURSTS,
  BURST_ARTICLES;

  private static final MathContext DIGITS = new MathContext(6);
  private static final Table TOPICS_TABLE =
      Table.named("topics")
          .with(INTEGER, "topic")
          .with(TEXT, "label")
          .with(DECIMAL, "share", "coherence");
  private static final Table WORDS_TABLE =
      Table.named("topic_words")
          .with(INTEGER, "topic", "rank")
          .with(TEXT, "word")
          .with(DECIMAL, "weight");
  private static final Table ARTICLES_TABLE =
      Table.named("topic_articles")
          .with(INTEGER, "topic", "rank")
          .with(TEXT, "id", "title")
          .with(TIMESTAMP, "published")
          .with(TEXT, "url", "section")
          .with(DECIMAL, "weight");
  private static final Table TIMELINE_TABLE =
      Table.named("timeline")
          .with(TEXT, "period")
          .with(INTEGER, "topic", "articles")
          .with(DECIMAL, "share");
  private static final Table TRENDS_TABLE =
      Table.named("trends")
          .with(INTEGER, "topic")
          .with(TEXT, "recent_from")
          .with(DECIMAL, "earlier_share", "recent_share")
          .with(TEXT, "trend")
          .with(DECIMAL, "earlier_articles", "recent_articles");
  private static final Table BURSTS_TABLE =
      Table.named("bursts")
          .with(TEXT, "term", "from", "until", "peak")
          .with(INTEGER, "articles")
          .with(DECIMAL, "score")
          .with(INTEGER, "distinct_articles", "event");
  private static final Table BURST_ARTICLES_TABLE =
      Table.named("burst_articles")
          .with(TEXT, "term", "from")
          .with(INTEGER, "rank")
          .with(TEXT, "id", "title")
          .with(TIMESTAMP, "published")
          .with(TEXT, "url");

  public Table table() {
    return switch (this) {
      case TOPICS -> TOPICS_TABLE;
      case WORDS -> WORDS_TABLE;
      case ARTICLES -> ARTICLES_TABLE;
      case TIMELINE -> TIMELINE_TABLE;
      case TRENDS -> TRENDS_TABLE;
      case BURSTS -> BURSTS_TABLE;
      case BURST_ARTICLES -> BURST_ARTICLES_TABLE;
    };
  }

  /** Without dates, the tables about time have no rows. */
  public void write(Findings findings, RowWriter rows) throws IOException {
    List<Timeline> timelines = findings.timeline().stream().toList();
    switch (this) {
      case TOPICS -> writeEach(findings.topics(), TrendTable::writeTopic, rows);
      case WORDS -> writeEach(findings.topics(), TrendTable::writeWords, rows);
      case ARTICLES -> writeEach(findings.topics(), TrendTable::writeArticles, rows);
      case TIMELINE -> writeEach(timelines, TrendTable::writeTimeline, rows);
      case TRENDS -> writeEach(timelines, TrendTable::writeTrends, rows);
      case BURSTS -> writeBursts(findings.answers(), rows);
      case BURST_ARTICLES ->
          writeEach(findings.answers().bursts(), TrendTable::writeBurstArticles, rows);
    }
  }

  private static <T> void writeEach(
      List<T> items, FailableBiConsumer<T, RowWriter, IOException> writer, RowWriter rows)
      throws IOException {
    for (T item : items) {
      writer.accept(item, rows);
    }
  }

  private static void writeTopic(Topic topic, RowWriter rows) throws IOException {
    rows.write(topic.number(), topic.label(), topic.share(), rounded(topic.coherence()));
  }

  private static void writeWords(Topic topic, RowWriter rows) throws IOException {
    int rank = 0;
    for (Topic.Word word : topic.words()) {
      rows.write(topic.number(), ++rank, word.text(), rounded(word.weight()));
    }
  }

  private static void writeArticles(Topic topic, RowWriter rows) throws IOException {
    int rank = 0;
    for (Candidate article : topic.articles()) {
      Heading it = article.document().heading();
      rows.write(
          topic.number(),
          ++rank,
          it.id(),
          it.title(),
          it.published(),
          it.url(),
          it.section(),
          article.weight());
    }
  }

  private static void writeTimeline(Timeline timeline, RowWriter rows) throws IOException {
    for (Map.Entry<LocalDate, Shares> period : timeline.periods().entrySet()) {
      Mix mean = period.getValue().mean();
      for (int topic = 0; topic < timeline.topicCount(); topic++) {
        rows.write(
            period.getKey().toString(),
            topic,
            period.getValue().articles(topic),
            mean.weight(topic));
      }
    }
  }

  private static void writeTrends(Timeline timeline, RowWriter rows) throws IOException {
    String recentFrom = timeline.recentFrom().toString();
    for (Timeline.Trend trend : timeline.trends()) {
      String direction = trend.direction().name().toLowerCase(Locale.ROOT);
      rows.write(
          trend.topic(),
          recentFrom,
          trend.earlier(),
          trend.recent(),
          direction,
          rounded(trend.earlierArticles()),
          rounded(trend.recentArticles()));
    }
  }

  private static void writeBursts(Answers answers, RowWriter rows) throws IOException {
    Map<Event.Member, Integer> events = new HashMap<>();
    for (int event = 0; event < answers.events().size(); event++) {
      for (Event.Member member : answers.events().get(event).members()) {
        events.put(member, event + 1);
      }
    }
    for (Event.Member member : answers.bursts()) {
      Burst burst = member.burst();
      rows.write(
          burst.term(),
          burst.from().toString(),
          burst.until().toString(),
          burst.peak().toString(),
          member.articlesWithCopies(),
          rounded(burst.score()),
          burst.articles(),
          events.get(member));
    }
  }

  private static void writeBurstArticles(Event.Member member, RowWriter rows) throws IOException {
    Burst burst = member.burst();
    int rank = 0;
    for (Heading it : member.articles().headlines()) {
      rows.write(
          burst.term(),
          burst.from().toString(),
          ++rank,
          it.id(),
          it.title(),
          it.published(),
          it.url());
    }
  }

  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
