package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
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

    assertThat(usedSpark(driver)).isFalse();
    assertThat(usedSpark(spark)).isTrue();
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

  @Test
  void theLastDaysOfALargeParquetStoreNeedNoSpark() throws IOException {
    Path store = Released.FIRST.copyOutput("fbi-crawler", folder.resolve("store"));
    String limit = "max-driver-text=" + FileUtils.sizeOf(store.resolve("articles").toFile());

    JobRun recent = run(store, "--set", limit, "--from", "2015-03-12");
    assertThat(usedSpark(recent)).isFalse();
    assertThat(recent.count("articles")).isEqualTo(5);
    assertThat(usedSpark(run(store, "--set", limit))).isTrue();
    JobRun onSpark = run(store, "--set", "max-driver-text=0", "--from", "2015-03-12");
    assertThat(usedSpark(onSpark)).isTrue();
    assertThat(recent.rows("neighbors")).isNotEmpty().isEqualTo(onSpark.rows("neighbors"));
  }

  private static boolean usedSpark(JobRun run) throws IOException {
    return !summary(run).at("/runtime/application_id").asText().isEmpty();
  }

  private JobRun runWith(String maxDriverText) throws IOException {
    return run(
        "--only-language",
        "en",
        "--matching",
        "q2x,headline",
        "--set",
        "block-size=30",
        "--set",
        "max-driver-text=" + maxDriverText);
  }

  private static JsonNode summary(JobRun run) throws IOException {
    return Json.MAPPER.readTree(run.output().resolve("summary.json").toFile());
  }
}
