package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.RunOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A whole cache of the first release either answers as it did, or is rebuilt with a note. */
class ReleasedCacheTest extends SimilarityCase {
  /** A mount table gives the input one name on every machine, and the key depends on the name. */
  private static final String MOUNTED = "viewfs://sample/inputs/en.jsonl";

  private static final String MOUNT = "spark.hadoop.fs.viewfs.mounttable.sample.link./inputs";
  private static final Instant MODIFIED = Instant.parse("2024-01-01T00:00:00Z");
  private static final RunOutput RELEASED = () -> Released.FIRST.path("outputs/similarity");
  private static final List<String> TABLES =
      List.of("neighbors", "duplicates", "matches.csv", "pairs.csv", "like.csv");

  /** The settings in the sample's key, as the release wrote them. */
  private static final String SETTINGS =
      """
      {"article-per-line":false,"block-size":4096,"column":[],"date-format":"","encoding":"",\
      "from":"","language":"auto","max-term-share":1,"max-terms":500000,"min-term-articles":1,\
      "phrases":false,"table":"","until":""}\
      """;

  private Path articles;
  private Path stored;

  @BeforeEach
  void copySample() throws IOException {
    articles = Released.FIRST.copy("inputs", folder.resolve("inputs")).resolve("en.jsonl");
    Files.setLastModifiedTime(articles, FileTime.from(MODIFIED));
    stored = Released.FIRST.copy("similarity-cache", folder.resolve("stored"));
  }

  @AfterEach
  void unmount() {
    System.clearProperty(MOUNT);
  }

  @Test
  void isFoundUnderItsKey() throws IOException {
    System.setProperty(MOUNT, articles.getParent().toUri().toString());

    assertAnswersOrRebuilds(MOUNTED, "auto");
  }

  /** A local file's key holds its change time, which no copy can keep. */
  @Test
  void isFoundUnderTheKeyThatTheReleaseGivesALocalFile() throws IOException {
    Path entry = Released.list(stored).get(0);
    String name = entry.getFileName().toString();
    String sampleKey = releasedKey(MOUNTED, "");
    assertThat(name).startsWith("v1-" + sampleKey);
    String localKey =
        releasedKey("file:" + articles, Files.getAttribute(articles, "unix:ctime").toString());
    Files.move(entry, entry.resolveSibling(name.replace(sampleKey, localKey)));

    assertAnswersOrRebuilds(articles.toString(), "approximate");
  }

  private String releasedKey(String path, String changed) throws IOException {
    String input =
        Digests.id(
            Json.of(
                List.of(
                    Digests.id(path),
                    path,
                    Files.size(articles),
                    MODIFIED.toEpochMilli(),
                    changed)));
    return Digests.id("[\"%s\",%s,[\"floods\"]]".formatted(input, SETTINGS));
  }

  private void assertAnswersOrRebuilds(String input, String method) throws IOException {
    JobRun run = ask(input, method, stored);
    if (run.count("articles_from_cache") > 0) {
      assertThat(run.count("answers_from_cache")).isEqualTo(4);
      assertSameRows(run, RELEASED);
    } else {
      JobRun fresh = ask(input, method, folder.resolve("empty"));
      List<String> usual = fresh.screen().err().lines().toList();
      assertThat(run.screen().err().lines().filter(line -> !usual.contains(line)))
          .as("a note on the rebuilt cache, which a run with an empty one does not give")
          .anyMatch(line -> line.contains("cache"));
      assertSameRows(run, fresh);
    }
  }

  private JobRun ask(String input, String method, Path cache) throws IOException {
    Path output = Files.createTempDirectory(folder, "out");
    return new JobRun(
        output,
        JobRun.run(
            new Similarity(),
            List.of("--input", input, "--cache", cache, "--format", "csv", "--method", method),
            output,
            List.of(
                "--stop-words",
                articles.resolveSibling("stop-words.txt"),
                "--query",
                "interest rates",
                "--like",
                "en-01",
                "--top",
                3)));
  }

  private static void assertSameRows(RunOutput run, RunOutput expected) throws IOException {
    for (String table : TABLES) {
      List<Map<String, String>> rows = expected.rows(table);
      assertThat(rows).isNotEmpty();
      Released.assertKept(
          table, Json.MAPPER.valueToTree(rows), Json.MAPPER.valueToTree(run.rows(table)));
    }
  }
}
