package dev.newsmill.ldatrends;

import static dev.newsmill.testing.NotebookSession.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.api.ArticleReader;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.NotebookSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TopicsTest {
  @RegisterExtension static final NotebookSession NOTEBOOK = new NotebookSession();

  @TempDir static Path folder;
  private static Path input;
  private static Dataset<Row> articles;

  @BeforeAll
  static void read() throws IOException {
    input =
        Stories.usual().from("Post").add(9, "vote", "2026-03-17").write(folder.resolve("in.jsonl"));
    articles = new ArticleReader().read(NOTEBOOK.spark(), input.toString()).repartition(3);
  }

  @Test
  void givesTheTablesOfTheCommand() throws IOException {
    Path output =
        command(
            "trained",
            "--topics",
            "auto",
            "--seed",
            "4",
            "--period",
            "week",
            "--by",
            "source",
            "--terms",
            "recount,film0");

    TopicsModel model = new Topics().autoK().seed(4).option("period", "week").fit(articles);

    assertEqualsTable(model.topics(), output, "topics");
    assertEqualsTable(model.topicWords(), output, "topic_words");
    assertEqualsTable(model.topicArticles(articles), output, "topic_articles");
    assertEqualsTable(model.timeline(articles), output, "timeline");
    assertEqualsTable(model.trends(articles), output, "trends");
    assertEqualsTable(model.bursts(articles), output, "bursts");
    assertEqualsTable(model.burstArticles(articles), output, "burst_articles");
    assertEqualsTable(model.topicCounts(), output, "topic_counts");
    assertEqualsTable(model.topicsBy(articles, "source"), output, "topics_by");
    assertEqualsTable(model.wordsBy(articles, "source"), output, "words_by");
    TermCounts terms = new TermCounts("recount,film0").option("period", "week");
    assertEqualsTable(terms.timeline(articles), output, "term_timeline");
    assertEqualsTable(terms.by(articles, "source"), output, "terms_by");
    assertThat(rows(model.articleSheet(articles)))
        .isEqualTo(rows(NOTEBOOK.spark().read().parquet(output + "/article_sheet")));
    assertThat(rows(model.transform(articles)))
        .hasSize(109)
        .isEqualTo(rows(NOTEBOOK.spark().read().parquet(output + "/article_topics")));

    Path saved = folder.resolve("saved");
    model.save(saved.toString());
    assertThat(saved.resolve("model/model.json"))
        .hasSameBinaryContentAs(output.resolve("model/model.json"));
    assertThatThrownBy(() -> model.save(saved.toString())).hasMessageContaining("use overwrite");
    model.overwrite(saved.toString());
    TopicsModel loaded = TopicsModel.load(NOTEBOOK.spark(), saved.toString());
    assertThat(rows(loaded.topics())).isEqualTo(rows(model.topics().select("topic", "label")));
    assertEqualsTable(loaded.topics(articles), output, "topics");
    assertThatThrownBy(loaded::topicCounts).hasMessageContaining("tried no numbers");
    assertThat(
            model
                .withLabels(Map.of(1, "Votes"))
                .topics()
                .where("label = 'Votes'")
                .first()
                .getLong(0))
        .isEqualTo(1);
  }

  @Test
  @LongTest
  void samplesOnTheExecutorsWithoutTheSessionsCheckpointFolder() {
    List<String> warnings = new ArrayList<>();
    TopicsModel model =
        new Topics()
            .k(3)
            .option("max_driver_tokens", 0)
            .option("max_sweeps", 25)
            .option("stop_words", List.of("oil0"))
            .onWarning(warnings::add)
            .fit(articles);

    List<String> firstWords =
        model.topicWords().where("rank = 1").collectAsList().stream()
            .map(row -> row.<String>getAs("word"))
            .toList();
    assertThat(firstWords).contains("vote0", "film0").doesNotContain("oil0");

    warnings.clear();
    Dataset<Row> undated = NOTEBOOK.spark().sql("SELECT 1 id, 'vote1 vote2' body");
    assertThat(model.timeline(undated).count()).isZero();
    assertThat(warnings)
        .containsExactly("No article has a date, so the result is empty. Add a column published.");
  }

  @Test
  void freesItsCachesWhenItFails() {
    Dataset<Row> stopWords = NOTEBOOK.spark().sql("SELECT 1 id, 'the and of' body");

    assertThatThrownBy(() -> new Topics().fit(stopWords))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("No article has a usable word")
        .hasMessageContaining("add the option min-term-articles=1");
    assertThatThrownBy(() -> new Topics().k(0).fit(stopWords))
        .hasMessageStartingWith("Cannot use the option topics 0.");
  }

  private static Path command(String name, String... options) throws IOException {
    Path output = folder.resolve(name);
    JobRun.run(new LdaTrends(), List.of("--input", input), output, List.of(options));
    return output;
  }

  private static void assertEqualsTable(Dataset<Row> frame, Path output, String table) {
    Dataset<Row> written =
        NOTEBOOK
            .spark()
            .read()
            .schema(frame.schema())
            .option("header", true)
            .option("enforceSchema", false)
            .csv(output.resolve(table + ".csv").toString());
    assertThat(rows(frame)).as(table).isNotEmpty().isEqualTo(rows(written));
  }
}
