package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts beside shares, terms, sources, headlines and labels, through the command. */
class QuestionsTest {
  @TempDir static Path shared;
  private static Path input;
  private static TrendRun run;

  @TempDir Path folder;

  /**
   * The Post has 8 oil stories in each of 8 weeks, and from the seventh the Herald floods in with
   * films. In the third, five stories report a quake, and six reprint one story about an airship.
   */
  @BeforeAll
  static void analyse() throws IOException {
    Stories stories = new Stories();
    for (int week = 0; week < 8; week++) {
      String monday = LocalDate.of(2026, 3, 2).plusWeeks(week).toString();
      String sunday = LocalDate.of(2026, 3, 8).plusWeeks(week).toString();
      stories
          .from("Post")
          .add(7, "oil", monday)
          .add(1, "oil", sunday, "The Strait of Hormuz, the strait-of-hormuz.");
      stories.from("Herald").add(week < 6 ? 4 : 30, "film", sunday);
    }
    stories.from("Wire").add(5, "film", "2026-03-17", "Quake, tremor. Rubble, rubble.");
    stories.add(1, "film", "2026-03-18", "Airship, zeppelin.").reprint(6, "2026-03-19");
    stories.from("").add("wordless", "2026-03-03", "It was 42.");
    input = stories.write(shared.resolve("in.jsonl"));
    Path labels =
        Files.writeString(shared.resolve("labels.csv"), "topic;label\n1;=Energy, mostly\n");
    run =
        TrendRun.of(
            input,
            shared.resolve("out"),
            "--topics",
            "2",
            "--period",
            "week",
            "--by",
            "source",
            "--labels",
            labels.toString(),
            "--terms",
            "Strait of Hormuz",
            "--terms",
            "disaster=quake,(rubble)",
            "--set",
            "shards=3");
  }

  @Test
  void aFallingShareOfASteadyCountIsSaidToBeOnlyThat() throws IOException {
    assertThat(run.column("trends.csv", "topic", "trend", "earlier_articles", "recent_articles"))
        .containsExactly("0 rising 6.0 30.0", "1 falling 8.0 8.0");
    String words = "Only the share fell, not the number of articles";
    assertThat(run.screen().out())
        .contains("8.0 → 8.0", words)
        .doesNotContain("Only the share rose");
    assertThat(run.output().resolve("report.html")).content().contains("8.0 → 8.0", words);
  }

  @Test
  void termsAreCountedInEveryArticleOfEachPeriod() throws IOException {
    assertThat(
            run.column(
                "term_timeline.csv",
                "period",
                "group",
                "articles",
                "related_articles",
                "occurrences"))
        .hasSize(16)
        .contains(
            "2026-03-02 Strait of Hormuz 13 1 2",
            "2026-03-02 disaster 13 0 0",
            "2026-03-16 disaster 24 5 15");
    assertThat(
            run.column("terms_by.csv", "value", "group", "articles", "related_articles", "share"))
        .hasSize(8)
        .contains(
            "Post Strait of Hormuz 64 8 0.125",
            "Herald disaster 84 0 0.0",
            "news.example disaster 1 0 0.0");
  }

  @Test
  void eachSourceHasItsTopicsAndItsWords() throws IOException {
    assertThat(run.column("topics_by.csv", "value", "topic", "articles"))
        .containsExactly(
            "Herald 0 84", "Herald 1 0", "Post 0 0", "Post 1 64", "Wire 0 12", "Wire 1 0");
    assertThat(run.column("words_by.csv", "value", "rank", "word"))
        .contains("Herald 1 film0", "Post 1 oil0", "Wire 1 rubble");
  }

  @Test
  void copiesOfAStoryMakeNoBurstAndTermsOfTheSameArticlesAreOneEvent() throws IOException {
    List<Map<String, String>> ofThatWeek =
        run.rows("bursts.csv").stream()
            .filter(row -> row.get("from").equals("2026-03-16"))
            .toList();
    assertThat(ofThatWeek)
        .map(row -> row.get("term"))
        .contains("quake", "tremor", "rubble")
        .doesNotContain("airship", "zeppelin");
    assertThat(ofThatWeek)
        .map(row -> row.get("event") + " " + row.get("distinct_articles"))
        .containsOnly("1 5");
    assertThat(run.output().resolve("report.html"))
        .content()
        .contains(
            "In 5 of 18 articles (27.8%), 2026-03-16 to 2026-03-22. That is 5.0 a week, against 0.0 otherwise.");
    assertThat(run.count("burst_copies")).isEqualTo(6);
    assertThat(run.rows("burst_articles.csv"))
        .filteredOn(row -> row.get("term").equals("quake"))
        .map(row -> row.get("rank") + " " + row.get("published"))
        .hasSize(5)
        .allMatch(it -> it.matches("[1-5] 2026-03-17T00:00:00Z"));
  }

  @Test
  void theSheetNeedsNoJoinAndTheModelKeepsTheUsersLabels() throws IOException {
    assertThat(run.column("article_sheet", "id", "topic"))
        .isEqualTo(run.column("article_topics", "id", "topic"));
    assertThat(run.column("article_sheet", "id", "label", "published", "url", "source"))
        .contains("oil-0 '=Energy, mostly 2026-03-02T00:00:00Z https://news.example/oil-0 Post");

    Path labels = Files.writeString(folder.resolve("labels.csv"), "topic,label\n0,Cinema\n");
    TrendRun applied =
        TrendRun.of(
            input,
            folder.resolve("out"),
            "--model",
            run.output().toString(),
            "--topics",
            "auto",
            "--labels",
            labels.toString(),
            "--matching",
            "hormuz,quake",
            "--by",
            "source",
            "--set",
            "max-by-values=1");

    assertThat(applied.column("topics.csv", "label")).containsExactly("Cinema", "'=Energy, mostly");
    assertThat(applied.screen().out()).contains("Only the articles that match “hormuz,quake”");
    assertThat(applied.output().resolve("report.html"))
        .content()
        .contains("Only the articles that match");
    assertThat(applied.count("articles")).isEqualTo(13);
    assertThat(applied.column("topics_by.csv", "value", "articles"))
        .containsExactly("Post 0", "Post 8", "(other) 5", "(other) 0");
    assertThat(applied.screen().err()).contains("5 articles are counted as (other)");
  }

  @Test
  void autoFindsTheSubjectsAndGivesTheRunOfThatNumber() throws IOException {
    Path three = Stories.usual().write(folder.resolve("in.jsonl"));
    Path stale = Files.writeString(folder.resolve("topics.csv"), "topic,label,share\n0,Oil,0.35\n");
    TrendRun auto =
        TrendRun.of(three, folder.resolve("a"), "--topics", "auto", "--labels", stale.toString());
    TrendRun given =
        TrendRun.of(three, folder.resolve("b"), "--topics", "3", "--labels", stale.toString());

    assertThat(auto.results()).isEqualTo(given.results());
    assertThat(auto.column("topic_counts.csv", "topics", "chosen"))
        .startsWith("1 false", "2 false", "3 true", "4 false");
    assertThat(auto.screen().out()).contains("Chose 3 topics");
    assertThat(auto.screen().err()).contains("its labels may name other topics");
    assertThat(given.output().resolve("report.html")).content().contains("--topics auto chooses");
  }

  @Test
  void aUrlsHostStandsInForAMissingSourceAndTooFewArticlesKeepTheDefault() throws IOException {
    Path few = new Stories().add(3, "oil", "").write(folder.resolve("in.jsonl"));
    TrendRun small =
        TrendRun.of(
            few, folder.resolve("out"), "--topics", "auto", "--by", "source", "--terms", "gas");

    assertThat(small.column("terms_by.csv", "value", "articles")).containsExactly("news.example 3");
    assertThat(small.rows("topics.csv")).hasSize(5);
    assertThat(small.screen().err())
        .contains("The host in the URL stands for", "too few", "No article relates to “gas”");
  }

  @Test
  void mistakesNameTheirCure() throws IOException {
    Path out = folder.resolve("out");
    Path labels = Files.writeString(folder.resolve("labels.csv"), "topic,label\n5,Sport\n");
    assertThatThrownBy(() -> TrendRun.of(input, out, "--by", "section"))
        .hasMessageContaining("--column section=NAME");
    assertThatThrownBy(() -> TrendRun.of(input, out, "--by", "author"))
        .hasMessageContaining("source, section, language");
    assertThatThrownBy(() -> TrendRun.of(input, out, "--labels", labels.toString()))
        .hasMessageContaining("the topics are 0 to 4");
  }
}
