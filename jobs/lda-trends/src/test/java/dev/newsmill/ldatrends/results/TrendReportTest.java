package dev.newsmill.ldatrends.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Heading;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.BurstArticles;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.ldatrends.trends.TopHeadlines;
import dev.newsmill.report.Report;
import dev.newsmill.report.ReportPage;
import dev.newsmill.settings.Period;
import dev.newsmill.testing.Summaries;
import dev.newsmill.vocabulary.Document;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendReportTest {
  private static final LocalDate START = LocalDate.of(2020, 1, 1);

  private final Random random = new Random(1);

  // Random letters compress worse than any language.
  private Heading article() {
    String letters =
        random
            .ints(120, 'a', 'z')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    return new Heading(
        letters,
        letters.substring(0, 70),
        Instant.EPOCH,
        "https://news.example/" + letters.substring(70),
        null);
  }

  @ParameterizedTest
  @ValueSource(ints = {104, 1500})
  void staysUnderFiveMegabytes(int days) {
    NavigableMap<LocalDate, Shares> periods = new TreeMap<>();
    Map<Long, List<Heading>> headlines = new HashMap<>();
    List<Event> events = new ArrayList<>();
    int series = Math.min(100, PeriodHeadlines.maxSeries(days));
    for (LocalDate day : START.datesUntil(START.plusDays(days)).toList()) {
      periods.put(day, Shares.ofWholeArticles(random.longs(100, 1, 2000).toArray()));
      for (int topic = 0; topic < series; topic++) {
        headlines.put(
            PeriodHeadlines.key(day, topic),
            Stream.generate(this::article).limit(PeriodHeadlines.depth(days, series)).toList());
      }
      for (int i = 0; i < 30; i++) {
        Burst burst =
            new Burst("term" + i, day, day.plusDays(1), day, 50, 9000, random.nextDouble());
        events.add(
            new Event(
                List.of(
                    new Event.Member(
                        burst,
                        new BurstArticles().add(new TopHeadlines.Offer(article(), 1, false))))));
      }
    }
    List<Topic> topics =
        IntStream.range(0, 100)
            .mapToObj(
                topic ->
                    Topic.of(
                        topic,
                        0.01,
                        0,
                        Collections.nCopies(20, new Topic.Word("word", 0.01)),
                        20,
                        Stream.generate(() -> new Candidate(new Document(article(), new int[0]), 1))
                            .limit(10)
                            .toList()))
            .toList();
    Timeline timeline =
        new Timeline(new Calendar(START, periods.lastKey(), Period.DAY, 0), periods, 100);
    Answers answers =
        new Answers(
            events,
            0,
            new PeriodHeadlines(headlines),
            Optional.empty(),
            Optional.empty(),
            TopicChoice.OF_SETTINGS);

    Report report =
        TrendReport.of(
            new Findings(1_000_000, "", topics, Optional.of(timeline), List.of(), answers));

    String page = ReportPage.render(report, Summaries.of("lda-trends", Map.of(), List.of()));
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isBetween(4_000_000, 4_900_000);
  }
}
