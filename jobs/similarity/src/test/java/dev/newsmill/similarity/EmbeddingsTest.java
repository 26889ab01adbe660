package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.client.WireMock;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingsTest extends StoryCase {
  private static final int MEANINGS = 24;

  private String model;

  @BeforeEach
  void writeModel() throws IOException {
    Stream<String> invented =
        IntStream.range(0, MEANINGS).mapToObj(it -> word(it) + " " + word(100 + it));
    String[] meanings =
        Stream.concat(Stream.of("flood deluge", "harbour port", "chess"), invented)
            .toArray(String[]::new);
    model = TinyModel.write(folder.resolve("model"), meanings).toString();
    given("a", "Flood harbour", "b", "Deluge port", "c", "Chess harbour");
  }

  @Test
  void meaningIsMixedWithWordsInNeighboursLikeAndStories() throws IOException {
    double common = Math.pow(Math.log(2), 2);
    double words = common / (common + Math.pow(Math.log(4), 2));

    JobRun run =
        run(
            "--embeddings",
            model,
            "--embedding-weight",
            "0.6",
            "--like",
            "a",
            "--stories",
            "--story-threshold",
            "0.5");

    assertThat(run.column("like.csv", "neighbor_id")).containsExactly("b", "c");
    assertThat(Double.parseDouble(run.column("like.csv", "score").get(1)))
        .isCloseTo(0.6 * 0.5 + 0.4 * words, within(1e-5));
    assertThat(run.column("neighbors", "id", "neighbor_id", "score"))
        .contains("a b 0.6", "b a 0.6", "b c 0.3");
    assertThat(groups(run)).containsExactly("a b", "c");
    assertThat(run().column("neighbors", "id", "neighbor_id")).containsExactly("a c", "c a");
  }

  @Test
  void onlyTheFirstTokensCountAndOddTextsDoNoHarm() throws IOException {
    Files.write(
        input(),
        List.of(
            "{\"id\":\"a\",\"body\":\"flood \\ud83d \\u0000 😀\"}",
            "{\"id\":\"b\",\"body\":\"deluge " + "and ".repeat(7) + "chess\"}"));

    JobRun run =
        run("--embeddings", model, "--embedding-weight", "1", "--set", "embedding-tokens=8");

    assertThat(run.column("neighbors", "score")).containsExactly("1.0", "1.0");
  }

  @Test
  void theGraphFindsNeighboursThatShareNoWord() throws IOException {
    Random random = new Random(1);
    Map<String, String> bodies = new HashMap<>();
    for (int it = 0; it < 300; it++) {
      int shift = 100 * (it % 2);
      bodies.put(
          "a" + it,
          random
              .ints(10, shift, shift + MEANINGS)
              .mapToObj(SimilarityCase::word)
              .collect(Collectors.joining(" ")));
    }
    givenBodies(bodies);
    String[] options = {
      "--embeddings", model, "--embedding-weight", "0.95", "--set", "block-size=64", "--method"
    };

    Set<String> exact =
        Set.copyOf(
            run(ArrayUtils.add(options, "exact"))
                .column("neighbors", "id", "neighbor_id", "score"));
    List<String> found =
        run(ArrayUtils.addAll(options, "approximate", "--set", "max-driver-text=0"))
            .column("neighbors", "id", "neighbor_id", "score");

    assertThat(found).hasSize(3000).doesNotHaveDuplicates();
    assertThat(found.stream().filter(exact::contains).count()).isGreaterThan(2950);
  }

  @Test
  void theCacheKeepsTheVectorsOfEachModel() throws IOException {
    String[] options = {"--cache", folder + "/cache", "--embeddings"};
    run(ArrayUtils.add(options, model));
    String other = TinyModel.write(folder.resolve("other"), "flood chess", "deluge").toString();

    JobRun again = run(ArrayUtils.addAll(options, model, "--embedding-weight", "1"));
    JobRun changed = run(ArrayUtils.addAll(options, other, "--embedding-weight", "1"));

    assertThat(again.screen().err()).doesNotContain("Embedding");
    assertThat(again.column("neighbors", "id", "neighbor_id", "score")).contains("a b 1.0");
    assertThat(changed.column("neighbors", "id", "neighbor_id", "score"))
        .containsExactly("a c 1.0", "c a 1.0");
  }

  @Test
  void storiesGoOnByMeaningWithOrWithoutStoredVectors() throws IOException {
    given("a", "Flood harbour", "c", "Chess");
    List<JobRun> firsts = List.of(run("--stories", "--embeddings", model), run("--stories"));
    given("b", "Deluge port");

    for (JobRun first : firsts) {
      JobRun second = run("--previous", first.output().toString(), "--embeddings", model);
      assertThat(stories(second).get("b")).isEqualTo(stories(first).get("a"));
    }
  }

  @Test
  void aStoredVectorIsNotUsedOnceItsTextIsKnownToHaveBoilerplate() throws IOException {
    String notice = "Subscribe to read this from the harbour.";
    given(
        List.of(
            Map.of("id", "a", "title", "Flood warning", "body", notice),
            Map.of("id", "b", "title", "Chess final", "body", notice)));
    JobRun first = run("--stories", "--embeddings", model, "--keep-boilerplate");

    JobRun second = run("--previous", first.output().toString(), "--embeddings", model);

    assertThat(List.of(first.count("neighbors"), second.count("neighbors")))
        .containsExactly(2L, 0L);
  }

  @Test
  void aNamedModelIsDownloadedOnceAndNamedInTheSummary() throws Exception {
    try (Site hub = TinyModel.hub(Path.of(model), "tiny/model")) {
      JobRun first = download(hub, "tiny/model");
      hub.forget();
      JobRun second = download(hub, "tiny/model");

      assertThat(first.screen().err()).contains("Downloading tiny/model into");
      assertThat(hub.hits()).isEmpty();
      assertThat(second.column("neighbors", "id", "neighbor_id")).contains("a b");
      JsonNode facts =
          Json.MAPPER
              .readTree(second.output().resolve("summary.json").toFile())
              .at("/runtime/embeddings");
      assertThat(facts.get("revision").asText()).isEqualTo(TinyModel.COMMIT);
      assertThat(facts.get("sha256").asText())
          .isEqualTo(
              HexFormat.of()
                  .formatHex(
                      MessageDigest.getInstance("SHA-256")
                          .digest(Files.readAllBytes(Path.of(model, "onnx/model.onnx")))));
      assertThatThrownBy(() -> download(hub, "tiny/typo"))
          .hasMessageContaining("no public model of that name");
    }
  }

  @Test
  void aDamagedDownloadIsNotKept() throws IOException {
    try (Site hub = TinyModel.hub(Path.of(model), "tiny/model")) {
      hub.serve("/storage/model", WireMock.ok("another file"));
      assertThatThrownBy(() -> download(hub, "tiny/model"))
          .hasMessageContaining("it arrived incomplete or changed");

      hub.mend();
      assertThat(download(hub, "tiny/model").count("neighbors")).isEqualTo(6);
    }
  }

  private JobRun download(Site hub, String name) throws IOException {
    return run(
        "--embeddings",
        name,
        "--set",
        "model-hub=" + hub.url(),
        "--set",
        "model-cache=" + folder.resolve("models"));
  }

  @ParameterizedTest
  @CsvSource({"onnx/model.onnx, as an ONNX model", "tokenizer.json, as a tokenizer"})
  void aBrokenOrMissingFileIsNamed(String file, String cause) throws IOException {
    Files.writeString(Path.of(model, file), "version https://git-lfs.example/spec/v1");
    assertThatThrownBy(() -> run("--embeddings", model)).hasMessageContainingAll(file, cause);

    Files.delete(Path.of(model, file));
    assertThatThrownBy(() -> run("--embeddings", model))
        .hasMessageContaining("There is no " + file);
    assertThatThrownBy(() -> run("--embeddings", model + "-gone"))
        .hasMessageContaining("There is no folder");
  }
}
