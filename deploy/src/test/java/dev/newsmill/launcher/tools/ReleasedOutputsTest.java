package dev.newsmill.launcher.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.files.Storage;
import dev.newsmill.output.OutputFolder;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedOutputsTest {
  private static final Storage STORAGE = new Storage(new Configuration(), true);
  private static final Duration LOCK_TIMEOUT = Duration.ofMinutes(1);

  @TempDir Path output;

  static List<Arguments> outputs() throws IOException {
    List<Arguments> outputs = new ArrayList<>();
    for (Released release : Released.all()) {
      for (Path output : Released.list(release.path("outputs"))) {
        outputs.add(Arguments.of(output.getFileName().toString(), release));
      }
    }
    return outputs;
  }

  /** A collector adds to its output, and has tests of its own for that. */
  static List<Arguments> replaceableOutputs() throws IOException {
    return outputs().stream()
        .filter(
            it ->
                !Files.exists(((Released) it.get()[1]).path("outputs/" + it.get()[0] + "/_state")))
        .toList();
  }

  private OutputPrinter open(Screen screen) throws IOException {
    return OutputPrinter.open(STORAGE, output.toString(), LOCK_TIMEOUT, screen.log());
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void showPrintsTheSummaryAndEveryRowAsTheReleaseDid(String name, Released release)
      throws IOException {
    release.copyOutput(name, output);
    JsonNode summary = Json.MAPPER.readTree(output.resolve("summary.json").toFile());
    Screen screen = new Screen();
    open(screen).summary(RowPrinter.Layout.JSON);
    Released.assertKept("summary", summary, Json.MAPPER.readTree(screen.out()));

    assertThat(summary.get("tables")).isNotEmpty();
    for (JsonNode entry : summary.get("tables")) {
      String table = entry.get("name").asText();
      Screen rows = new Screen();
      open(rows).table(table, 0, RowPrinter.Layout.JSON);
      assertThat(Released.jsonLines(rows.out())).as(table).isEqualTo(release.shown(name, table));
    }
  }

  @ParameterizedTest
  @MethodSource("replaceableOutputs")
  void itsJobMayReplaceIt(String name, Released release) throws IOException {
    Path copy = release.copyOutput(name, output.resolve("out"));
    OutputPrinter old =
        OutputPrinter.open(STORAGE, copy.toString(), LOCK_TIMEOUT, new Screen().log());

    try (OutputFolder next =
        OutputFolder.open(old.fs(), old.folder(), old.content().job(), LOCK_TIMEOUT, note -> {})) {
      next.publish(old.content(), "");
    }

    assertThat(copy.toFile().list())
        .containsExactlyInAnyOrder("_SUCCESS", "report.html", "summary.json");
  }
}
