package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** The driver's threads and Spark give the same output. */
class RunnersTest extends SimilarityCase {
  @Test
  void giveTheSameTablesCountsAndWarnings() throws IOException {
    givenNewsWithReprints();
    Files.write(
        input(),
        List.of(
            "{\"id\":\"a3\",\"body\":\"A second article with this id\"}",
            "{\"id\":\"de\",\"language\":\"de\",\"body\":\"Der Hafen streikt\"}",
            "{\"id\":\"bare\",\"language\":\"en\",\"title\":\"Only a headline\"}",
            "{broken"),
        StandardOpenOption.APPEND);

    JobRun driver = runWith("32MiB");
    JobRun spark = runWith("0");

    assertThat(summary(driver).at("/runtime").has("spark")).isFalse();
    assertThat(summary(spark).at("/runtime").has("spark")).isTrue();
    for (String part : List.of("counts", "warnings", "findings")) {
      assertThat(summary(driver).get(part)).isNotEmpty().isEqualTo(summary(spark).get(part));
    }
    for (String table : List.of("neighbors", "duplicates")) {
      assertThat(driver.rows(table)).isNotEmpty().isEqualTo(spark.rows(table));
    }
  }

  @Test
  void sparkTakesOverWhenACompressedFileHoldsTooMuchAndItsAnswersAreCached() throws IOException {
    Path packed = folder.resolve("articles.jsonl.gz");
    givenNewsWithReprints();
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(input(), out);
    }
    String[] options = {
      "--set", "max-driver-text=" + (Files.size(packed) + 1), "--cache", folder + "/cache"
    };

    JobRun first = run(packed, options);
    JobRun second = run(packed, options);

    assertThat(first.screen().err()).contains("Checking ids");
    assertThat(first.count("articles")).isEqualTo(80);
    assertThat(second.count("answers_from_cache")).isEqualTo(2);
    assertThat(second.rows("neighbors"))
        .isEqualTo(first.rows("neighbors"))
        .isEqualTo(run().rows("neighbors"));
  }

  private JobRun runWith(String maxDriverText) throws IOException {
    return run(
        "--only-language",
        "en",
        "--set",
        "block-size=30",
        "--set",
        "max-driver-text=" + maxDriverText);
  }

  private static JsonNode summary(JobRun run) throws IOException {
    return Json.MAPPER.readTree(run.output().resolve("summary.json").toFile());
  }
}
