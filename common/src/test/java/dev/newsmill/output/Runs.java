package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.Summaries;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;

/** Runs of a job that writes one word into a small table and both parts of a large one. */
record Runs(Folder out) {
  static final Duration TIMEOUT = Duration.ofSeconds(3);

  OutputFolder open() throws IOException {
    return OutputFolder.open(out.fs(), out.path(), "job", TIMEOUT, note -> {});
  }

  void run(String word) throws IOException {
    try (OutputFolder output = open()) {
      write(output, word);
      publish(output);
    }
  }

  void write(OutputFolder output, String word) throws IOException {
    try (RowWriter csv = output.draft().csv(Table.named(word).with(ColumnType.TEXT, "word"))) {
      csv.write(word);
    }
    Folder work = new Folder(out.fs(), output.workFolder());
    List<Path> parts = List.of(work.write("a", word), work.write("b", word));
    output.draft().adopt(Table.named("rows"), TableFormat.JSON, parts);
  }

  static void publish(Output output) throws IOException {
    Draft draft = output.draft();
    output.publish(Summaries.of("job", draft), "<p>");
  }

  /** The word of the result, which must be whole and unmixed. */
  String result() throws IOException {
    Map<String, String> files = out.files();
    files.keySet().removeIf(name -> name.startsWith(".newsmill/"));
    String word = files.get("rows/part-00000.json");
    assertThat(files)
        .containsOnlyKeys(
            word + ".csv",
            "rows/part-00000.json",
            "rows/part-00001.json",
            "summary.json",
            "report.html",
            "_SUCCESS")
        .containsEntry(word + ".csv", "word\n" + word + "\n")
        .containsEntry("rows/part-00001.json", word);
    assertThat(files.get("summary.json")).contains(word + ".csv");
    return word;
  }

  /** The result is there, and no trace of any run. */
  void assertHolds(String word) throws IOException {
    assertThat(result()).isEqualTo(word);
    assertThat(out.names()).doesNotContain(".newsmill");
    assertThat(new Folder(out.fs(), out.path().getParent()).names())
        .containsExactly(out.path().getName());
  }
}
