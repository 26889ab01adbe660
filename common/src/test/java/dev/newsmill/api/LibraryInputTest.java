package dev.newsmill.api;

import static dev.newsmill.testing.NotebookSession.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.settings.Schema;
import dev.newsmill.spark.TableRows;
import dev.newsmill.testing.NotebookSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class LibraryInputTest {
  @RegisterExtension static final NotebookSession NOTEBOOK = new NotebookSession();

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Gives back the articles that an analysis would get. */
  private static final class Identity extends Operation<Identity> {
    Identity() {
      super(Schema.PREVIEW, ARTICLE_OPTIONS);
    }

    Dataset<Row> of(Dataset<Row> articles) {
      return run(
          articles.sparkSession(),
          call -> {
            try (Corpus corpus = call.corpus(articles)) {
              return call.dataFrame(
                  new TableRows(Article.TABLE, corpus.articles().map(Article::values)));
            }
          });
    }
  }

  @Test
  void readsAFileAsACommandDoesAndTakesItsOwnResultUnchanged() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("news.csv"),
            """
            id,Headline,date,byline,story
            1,Old news,03/04/1851,Ann Lee and Bo Ek,<p>Less &amp;lt; more</p>
            2,,,,
            1,Again,05/04/2026,,Twice
            """);

    Dataset<Row> articles =
        new ArticleReader()
            .option("dateFormat", "dmy")
            .onWarning(warnings::add)
            .read(NOTEBOOK.spark(), file.toString());

    assertThat(rows(articles.selectExpr("id", "title", "unix_seconds(published) t", "authors")))
        .containsExactly(
            "{\"id\":\"1\",\"title\":\"Old news\",\"t\":-3747340800,\"authors\":[\"Ann Lee\",\"Bo Ek\"]}");
    assertThat(warnings).hasSize(2).first().isEqualTo("Left out 1 row with no text.");
    assertThat(warnings.get(1)).endsWith("choose another column with the option column id=NAME.");
    assertThat(rows(new Identity().of(articles))).isEqualTo(rows(articles));
  }

  @Test
  void takesColumnsOfAnyPlainTypeByTheirUsualNames() {
    Dataset<Row> frame =
        sql(
            "SELECT 12345678.0D ID, array('One.', NULL, 'Two.') text, DATE '2026-03-02' date, 1 `a.b`, 2 `a.b`");

    assertThat(rows(new Identity().of(frame).selectExpr("id", "body", "unix_seconds(published) t")))
        .containsExactly("{\"id\":\"12345678\",\"body\":\"One.\\n\\nTwo.\",\"t\":1772409600}");
  }

  @Test
  void tellsOfEveryRowThatItLeavesOutAndEveryDateThatItCannotRead() {
    Dataset<Row> frame =
        sql(
            "SELECT * FROM VALUES (1, 'a', 'soon'), (NULL, 'b', NULL), (3, ' ', NULL), (1, 'c', NULL) t(id, body, published)");

    assertThat(rows(new Identity().onWarning(warnings::add).of(frame).select("id", "body")))
        .containsExactly("{\"id\":\"1\",\"body\":\"a\"}");
    assertThat(warnings)
        .satisfiesExactly(
            it -> assertThat(it).contains("the date of 1 row: the DataFrame, row 1 (soon)"),
            it -> assertThat(it).isEqualTo("Left out 1 row with no text."),
            it -> assertThat(it).contains("the DataFrame, row 2 (no id)"),
            it -> assertThat(it).startsWith("Left out 1 row with the id of an earlier one"));
  }

  @Test
  void namesTheCauseAndCureOfAMistake() {
    assertThatThrownBy(() -> new Identity().of(sql("SELECT 1 id, 'a' title, 'b' prose")))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("one column named body", "id (integer), title (string), prose");
    assertThatThrownBy(() -> new Identity().of(sql("SELECT 'a' body")))
        .hasMessageContaining("one column named id");
    assertThatThrownBy(() -> new Identity().of(sql("SELECT 1 id, 'a' body, 'b' body")))
        .hasMessageContaining("two columns named body");
    assertThatThrownBy(() -> new Identity().of(sql("SELECT 1 id, 'a' body WHERE false")))
        .hasMessage("The input holds no articles. Check the input.");
    assertThatThrownBy(() -> new ArticleReader().option("encodng", "x"))
        .hasMessage("ArticleReader has no option encodng. Did you mean the option encoding?");
    assertThatThrownBy(() -> new Identity().option("from", "May").of(sql("SELECT 1 id, 'a' body")))
        .hasMessageStartingWith("Cannot use the option from May. Write a date as");
  }

  @Test
  void keepsOnlyResultsInTheScratchFolderThatTheSessionNames() throws IOException {
    SparkSession own = NOTEBOOK.spark().newSession();
    own.conf().set("spark.newsmill.scratch", folder.resolve("a [1]").toString());

    assertThat(new Identity().of(own.sql("SELECT 1 id, 'a' body")).count()).isEqualTo(1);

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactly("part-00000.parquet");
    }
  }

  private static Dataset<Row> sql(String query) {
    return NOTEBOOK.spark().sql(query);
  }
}
