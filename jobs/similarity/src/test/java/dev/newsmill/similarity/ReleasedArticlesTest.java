package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedArticlesTest extends SimilarityCase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "warc-counter-parquet",
        "warc-counter-csv",
        "warc-counter-json",
        "fbi-crawler",
        "nyt-collector"
      })
  void readsEveryArticleOfAReleasedOutputAndReplacesAnother(String name) throws IOException {
    Path input = Released.FIRST.copyOutput(name, folder.resolve("in"));
    Path output = Released.FIRST.copyOutput("similarity", folder.resolve("out"));
    List<String> ids =
        Released.FIRST.shown(name, "articles").stream().map(row -> row.get("id").asText()).toList();

    // The dates leave out any article whose own is not read.
    JobRun run = JobRun.of(new Similarity(), input, output, "--from", "2015-01-01", "--top", "1");

    assertThat(run.column("neighbors", "id")).isNotEmpty().containsExactlyInAnyOrderElementsOf(ids);
    assertThat(run.count("rows")).isEqualTo(ids.size());
    assertThat(output.resolve("like.csv")).doesNotExist();
  }
}
