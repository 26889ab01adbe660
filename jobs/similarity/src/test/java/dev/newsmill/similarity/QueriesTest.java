package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.job.Harness;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueriesTest extends SimilarityCase {
  @BeforeEach
  void writeArticles() throws IOException {
    given(
        List.of(
            Map.of(
                "id",
                "a",
                "title",
                "GOLD MEDAL for Kemp",
                "url",
                "https://news.example/a",
                "body",
                "Kemp won a gold medal. She won't rest, won’t stop."),
            Map.of(
                "id",
                "b",
                "title",
                "<b>Rowers</b>",
                "body",
                "The rowers won. Their gold\nmedal won't be the last for Kemp's coach, the rowers hope."),
            Map.of(
                "id",
                "c",
                "title",
                "Long",
                "body",
                "A gold medal was sold. " + "Bidding dragged on. ".repeat(30)),
            Map.of(
                "id",
                "d",
                "title",
                "Near",
                "body",
                "Marigold medal, gold medals, and gold. Medal talk."),
            Map.of("id", "e", "title", "Weather", "body", "Rain")));
  }

  @Test
  void aQueryComparesItsBestArticles() throws IOException {
    JobRun run = run("--query", "Gold Medal", "--limit", "2", "--set", "block-size=2");

    assertThat(run.count("query_matches")).isEqualTo(3);
    assertThat(run.column("matches.csv", "id", "url", "occurrences"))
        .containsExactly("a https://news.example/a 2", "b  1");
    assertThat(run.column("pairs.csv", "id_a", "id_b", "rank", "word", "count"))
        .containsExactly("a b 1 gold 3", "a b 2 kemp 3", "a b 3 medal 3", "a b 4 won 2");
    assertThat(run.column("neighbors", "id", "neighbor_id", "score"))
        .containsAll(run.column("pairs.csv", "id_a", "id_b", "score"));
    assertThat(Files.readString(run.output().resolve("report.html")))
        .contains("<mark>gold medal</mark>", "&quot;matrix&quot;")
        .doesNotContain("<b>Rowers");
  }

  @Test
  void aPairWithNoCommonWordStillHasItsRow() throws IOException {
    given("a", "To be a rower", "b", "To be a judge");

    assertThat(run("--query", "to be").column("pairs.csv", "id_a", "id_b", "word"))
        .containsExactly("a b ");
  }

  @Test
  void noMatchGivesAMessageAndEmptyTables() throws IOException {
    JobRun run = run("--query", "silver medal");

    assertThat(run.screen().out()).contains("No article contains \"silver medal\".");
    assertThat(run.output().resolve("matches.csv"))
        .content()
        .isEqualToIgnoringNewLines("id,title,url,published,occurrences");
    assertThat(run.output().resolve("pairs.csv"))
        .content()
        .isEqualToIgnoringNewLines("id_a,id_b,score,rank,word,count");
  }

  @Test
  void likeGivesTheRowsOfOneArticle() throws IOException {
    JobRun run = run("--like", "b", "--top", "2", "--set", "block-size=2");

    String[] columns = {"id", "rank", "neighbor_id", "score", "shared_words"};
    assertThat(run.column("like.csv", columns))
        .hasSize(2)
        .isEqualTo(
            run.column("neighbors", columns).stream().filter(row -> row.startsWith("b ")).toList());
    assertThat(run.screen().out()).containsPattern("0\\.\\d{3}  a +GOLD MEDAL for Kemp +kemp, won");
  }

  @Test
  void withoutAnOutputOnlyTheAnswerIsPrinted() throws IOException {
    LocalSpark.session();
    Screen screen = new Screen();

    Harness.run(
        new Similarity(), List.of("--input", input().toString(), "--like", "a"), screen.log());

    assertThat(screen.out())
        .contains("Like a: GOLD MEDAL for Kemp")
        .doesNotContain("Neighbours:", "Report:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--like|zz|No article has the id zz. Ids here look like a;",
        "--query|*?|It has no word.",
        "--top|0|Use a whole number from 1",
        "--duplicate-threshold|0|Use a number from 0.1 to 1"
      })
  void aMistakeNamesItsCure(String flag, String value, String message) {
    assertThatThrownBy(() -> run(flag, value))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPhraseDoesNotRunFromTheTitleIntoTheBody() throws IOException {
    given(
        List.of(
            Map.of("id", "across", "title", "Cafe\u0301 wins gold", "body", "Medal hopes fade."),
            Map.of(
                "id",
                "both",
                "title",
                "A gold medal, and more gold",
                "body",
                "Medal after gold medal.")));

    assertThat(run("--query", "gold medal").column("matches.csv", "id", "occurrences"))
        .containsExactly("both 2");
  }
}
