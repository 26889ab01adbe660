package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.Json;
import dev.newsmill.testing.LongTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LdaTrendsTest {
  @TempDir static Path shared;
  private static Path input;
  private static TrendRun usual;

  @TempDir Path folder;

  @BeforeAll
  static void train() throws IOException {
    input = Stories.usual().write(shared.resolve("in.jsonl"));
    usual =
        TrendRun.of(
            input, shared.resolve("out"), "--topics", "3", "--period", "week", "--set", "shards=3");
  }

  private TrendRun run(Stories stories, String... options) throws IOException {
    return TrendRun.of(stories.write(folder.resolve("in.jsonl")), folder.resolve("out"), options);
  }

  private static double sum(List<String> numbers) {
    return numbers.stream().mapToDouble(Double::parseDouble).sum();
  }

  private static void assertFindsTheSubjects(TrendRun run) throws IOException {
    assertThat(run.column("topics.csv", "label"))
        .map(label -> label.split(",", -1)[0])
        .containsExactly("oil0", "vote0", "film0");
    assertThat(sum(run.column("topics.csv", "share"))).isCloseTo(1, within(1e-12));
    assertThat(run.rows("topic_words.csv")).hasSize(3 * 7);
    assertThat(run.rows("topic_articles.csv")).hasSize(3 * 5);
    assertThat(run.rows("article_topics")).hasSize(100);
    for (Map<String, String> row : run.rows("article_topics")) {
      int topic = Integer.parseInt(row.get("topic"));
      double[] weights = Json.MAPPER.readValue(row.get("weights"), double[].class);
      assertThat(row.get("id")).startsWith(List.of("oil", "vote", "film").get(topic));
      assertThat(weights[topic]).isGreaterThan(0.9);
      assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void findsTheSubjectsLargestFirst() throws IOException {
    assertFindsTheSubjects(usual);
    assertThat(usual.screen().out())
        .contains(
            "3 topics in 100 articles, from 2026-03-02 to 2026-03-23",
            "Topic 0, 60.0%: oil0",
            "https://news.example/film-");
    assertThat(usual.screen().err()).doesNotContain("Warning");
  }

  @Test
  @LongTest
  void mllibGivesTheSameOutputsAndAModel() throws IOException {
    TrendRun mllib =
        TrendRun.of(
            input,
            folder.resolve("a"),
            "--topics",
            "3",
            "--engine",
            "mllib",
            "--set",
            "mllib-iterations=15");
    assertFindsTheSubjects(mllib);
    assertFindsTheSubjects(
        TrendRun.of(input, folder.resolve("b"), "--model", mllib.output().toString()));
  }

  @Test
  void theTimelineHasSharesAndNoRowForAnEmptyWeek() throws IOException {
    List<Map<String, String>> votes =
        usual.rows("timeline.csv").stream().filter(row -> row.get("topic").equals("1")).toList();
    assertThat(votes)
        .map(row -> row.get("period") + " " + row.get("articles"))
        .containsExactly("2026-03-02 10", "2026-03-16 10", "2026-03-23 5");
    assertThat(votes)
        .allSatisfy(
            row -> assertThat(Double.parseDouble(row.get("share"))).isCloseTo(0.25, within(0.01)));
    assertThat(sum(usual.column("timeline.csv", "share"))).isCloseTo(3, within(1e-12));
    assertThat(usual.rows("trends.csv"))
        .map(row -> row.get("topic") + " " + row.get("trend"))
        .containsExactly("2 rising", "1 steady", "0 falling");
    assertThat(usual.rows("bursts.csv"))
        .map(row -> row.get("term") + " " + row.get("from") + " " + row.get("until"))
        .contains("recount 2026-03-16 2026-03-23", "film0 2026-03-23 2026-03-30");
  }

  @Test
  void theOrderAndSplitOfTheInputChangeNothing() throws IOException {
    Stories reversed = Stories.usual();
    Collections.reverse(reversed.lines);
    TrendRun again =
        run(
            reversed,
            "--topics",
            "3",
            "--period",
            "week",
            "--set",
            "shards=3",
            "--set",
            "split-size=10KiB");
    assertThat(again.results()).isEqualTo(usual.results());
  }

  @Test
  void withOneShardTheExecutorsGiveWhatTheDriverGives() throws IOException {
    TrendRun onDriver =
        TrendRun.of(input, folder.resolve("a"), "--set", "shards=1", "--set", "max-sweeps=20");
    TrendRun onSpark =
        TrendRun.of(
            input,
            folder.resolve("b: [c]"),
            "--set",
            "shards=1",
            "--set",
            "max-sweeps=20",
            "--set",
            "max-driver-tokens=0");
    assertThat(onSpark.results()).isEqualTo(onDriver.results());
    assertThat(onSpark.screen().err()).contains("still improving after 20 sweeps");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b: [c]");
  }

  @Test
  void aModelGivesItsOwnArticlesTheSameTopics() throws IOException {
    TrendRun applied =
        run(
            Stories.usual(),
            "--model",
            usual.output().resolve("model").toString(),
            "--period",
            "week",
            "--set",
            "shards=3");
    assertThat(applied.results()).isEqualTo(usual.results());
  }

  @Test
  void aModelKeepsItsNumbersAndWordsThatItLacksStillBurst() throws IOException {
    Stories later =
        new Stories()
            .add(20, "film", "2026-04-01")
            .add(10, "film", "2026-04-02", "Quake")
            .add("new", "2026-04-01", "Unheard");
    TrendRun applied = run(later, "--model", usual.output().toString());
    assertThat(applied.column("topics.csv", "label"))
        .isEqualTo(usual.column("topics.csv", "label"));
    assertThat(applied.column("article_topics", "topic")).hasSize(30).containsOnly("2");
    assertThat(applied.column("bursts.csv", "term")).containsExactly("quake");
    assertThat(applied.count("no_usable_words")).isEqualTo(1);
    assertThatThrownBy(() -> run(later, "--model", usual.output().toString(), "--topics", "5"))
        .hasMessageStartingWith("The model was trained with 3 topics. Leave out --topics");
  }

  @Test
  void theOlderToolsDatesIncludeTheirLastDay() throws IOException {
    Stories days =
        new Stories()
            .add(4, "oil", "2026-04-01")
            .add(5, "oil", "2026-04-02")
            .add(6, "oil", "2026-04-03");
    TrendRun run =
        run(
            days,
            "--model",
            usual.output().toString(),
            "--trendStartDate",
            "2026-04-02",
            "--trendEndDate",
            "2026-04-02");
    assertThat(run.count("articles")).isEqualTo(5);
    assertThat(run.screen().out()).contains("from 2026-04-02 up to and including 2026-04-02 (UTC)");
  }

  @Test
  void copiesAreListedOnceAndWordlessArticlesAreCounted() throws IOException {
    Stories stories = new Stories().add(10, "oil", "").add(10, "vote", "");
    String copied = Json.MAPPER.readTree(stories.lines.get(0)).get("body").asText().repeat(5);
    for (int i = 0; i < 30; i++) {
      stories.add("copy-" + i, "", copied + "oil" + i);
    }
    stories.add("empty", "", "It was 42, he said.");
    Path stopWords = Files.writeString(folder.resolve("stop.txt"), "VOTE0\n");
    TrendRun run =
        run(stories, "--topics", "2", "--stop-words", stopWords.toString(), "--set", "shards=4");

    assertThat(run.column("topic_articles.csv", "id"))
        .hasSize(10)
        .filteredOn(id -> id.startsWith("copy") || id.equals("oil-0"))
        .hasSize(1);
    assertThat(run.column("topic_words.csv", "word")).doesNotContain("vote0");
    assertThat(
            List.of(
                run.count("articles"),
                run.count("articles_with_topics"),
                run.count("no_usable_words")))
        .containsExactly(51L, 50L, 1L);
    assertThat(run.output().resolve("timeline.csv")).hasContent("period,topic,articles,share");
    assertThat(run.screen().out()).contains("No article has a date");
  }

  @Test
  void oneArticleOfOneWordIsEnough() throws IOException {
    TrendRun run = run(new Stories().add("a", "2026-03-02", "Oil"));
    assertThat(run.rows("topics.csv")).hasSize(5);
    assertThat(run.column("topics.csv", "label")).containsOnly("oil", "(empty)");
    assertThat(run.column("topic_articles.csv", "topic"))
        .isEqualTo(run.column("topic_words.csv", "topic"));
    assertThat(run.screen().err()).contains("more topics than articles");
  }

  @Test
  void oneArticleSetsNeitherTheLanguageNorThePeriod() throws IOException {
    Stories stories =
        new Stories()
            .add(30, "oil", "2026-03-02")
            .add(30, "vote", "2026-03-09")
            .add("stray", "1970-01-01", "Ce ne sera pas la fin pour les oil0.");
    TrendRun run = run(stories, "--topics", "2");
    assertThat(run.screen().out()).contains("Language: English", "Peak day");
    assertThat(run.screen().err())
        .contains("from 1970-01-01 to 2026-03-09, with 1 article far from the rest");
  }

  @Test
  void aModelThatKnowsFewOfTheWordsIsWarnedOf() throws IOException {
    TrendRun run =
        run(new Stories().add(5, "chess", "", "oil0"), "--model", usual.output().toString());
    assertThat(run.screen().err()).contains("The model knows only 2.4% of the articles' words");
  }

  @Test
  void mistakesNameTheirCure() {
    Stories wordless = new Stories().add("a", "", "It was 42.");
    assertThatThrownBy(() -> run(wordless)).hasMessageStartingWith("No article has a usable word");
    assertThatThrownBy(() -> run(wordless, "--language", "xx"))
        .hasMessageContaining("Use auto, or one of en, ar");
    assertThatThrownBy(() -> run(wordless, "--topics", "0")).hasMessageContaining("from 1 to 1500");
    assertThatThrownBy(() -> run(wordless, "--stop-words", "absent"))
        .hasMessageStartingWith("There is no file");
  }
}
