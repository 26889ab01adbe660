package dev.newsmill.similarity;

import static dev.newsmill.testing.NotebookSession.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.NotebookSession;
import dev.newsmill.testing.TinyModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Neighbors} and {@link Duplicates} as guests in a session with Kryo and ANSI mode. */
class LibraryApiTest extends SimilarityCase {
  @RegisterExtension static final NotebookSession NOTEBOOK = new NotebookSession();

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"exact", "approximate"})
  void neighboursAreThoseOfTheCommand(String method) throws IOException {
    givenNewsWithReprints();
    Dataset<Row> expected =
        table(
            "neighbors",
            "--top",
            "3",
            "--min-score",
            "0.1",
            "--method",
            method,
            "--set",
            "block-size=30");

    Dataset<Row> found =
        new Neighbors()
            .top(3)
            .minScore(0.1)
            .method(method)
            .option("block-size", 30)
            .find(articles());

    assertThat(found.schema().simpleString()).isEqualTo(expected.schema().simpleString());
    assertThat(rows(found)).hasSizeGreaterThan(100).isEqualTo(rows(expected));
    assertThat(found.where("duplicate").count()).isPositive();
  }

  @Test
  void storiesAreTheTwoTablesOfTheCommandJoined() throws IOException {
    givenNewsWithReprints();
    String model = TinyModel.write(folder.resolve("model"), "q1x q2x", "q3x", "q4x").toString();
    String[] options = {"--stories", "--story-threshold", "0.5", "--embeddings", model};

    Dataset<Row> found = new Stories().threshold(0.5).embeddings(model).find(articles());

    assertThat(rows(found.select("id", "story")))
        .hasSize(80)
        .isEqualTo(rows(table("article_stories", options)));
    assertThat(rows(found.drop("id").dropDuplicates("story")))
        .hasSizeBetween(2, 62)
        .isEqualTo(rows(table("stories", options)));
  }

  @Test
  void duplicatesAreThoseOfTheCommandAndNothingIsPrinted() throws IOException {
    givenNewsWithReprints();
    Dataset<Row> expected =
        table("duplicates", "--duplicate-threshold", "0.5", "--set", "block-size=30");
    Dataset<Row> articles = articles();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    Dataset<Row> found;
    try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      found = new Duplicates().threshold(0.5).option("block-size", 30).find(articles);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }

    assertThat(printed.toByteArray()).isEmpty();
    assertThat(found.schema().simpleString()).isEqualTo(expected.schema().simpleString());
    assertThat(rows(found)).hasSize(20).isEqualTo(rows(expected));
    assertThat(articles.join(found.where("NOT original").select("id"), "id", "left_anti").count())
        .isEqualTo(62);
  }

  @Test
  void takesStopWordsAndWarnsOfAnApproximateSearch() {
    Dataset<Row> found =
        new Neighbors()
            .option("stop-words", List.of("harbour"))
            .option("max-exact-articles", 2)
            .onWarning(warnings::add)
            .find(harbourNews());

    assertThat(rows(found.select("id", "neighbor_id", "shared_words")))
        .containsExactly(
            "{\"id\":\"1\",\"neighbor_id\":\"2\",\"shared_words\":[\"dues\"]}",
            "{\"id\":\"2\",\"neighbor_id\":\"1\",\"shared_words\":[\"dues\"]}");
    assertThat(warnings)
        .containsExactly(
            "The search was approximate, as there are more than 2 articles; the option method exact finds every neighbour.");
  }

  @Test
  void noDuplicatesGiveAnEmptyTable() {
    Dataset<Row> found = new Duplicates().find(harbourNews());

    assertThat(found.count()).isZero();
    assertThat(found.columns())
        .containsExactly(
            "cluster", "id", "title", "published", "original", "url", "matched_id", "jaccard");
  }

  @Test
  void aMistakeNamesItsCureAndLeavesNothingCached() {
    assertThatThrownBy(() -> new Duplicates().threshold(0).find(harbourNews()))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("Use a number from 0.1 to 1");
    assertThatThrownBy(() -> new Neighbors().option("max-driver-articles", 1).find(harbourNews()))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("There are 3 articles");
    assertThatThrownBy(() -> new Duplicates().option("top", 1))
        .hasMessageContaining("has no option top");
  }

  private static Dataset<Row> harbourNews() {
    return NOTEBOOK
        .spark()
        .sql(
            "SELECT * FROM VALUES (1, 'Harbour dues rise'), (2, 'Harbour dues fall'), (3, 'Harbour ferry') t(id, body)");
  }

  private Dataset<Row> articles() {
    return NOTEBOOK.spark().read().json(input().toString()).repartition(3);
  }

  private Dataset<Row> table(String name, String... options) throws IOException {
    Path output = folder.resolve("out");
    JobRun.run(new Similarity(), List.of("--input", input()), output, List.of(options));
    return NOTEBOOK.spark().read().parquet(output.resolve(name).toString());
  }
}
