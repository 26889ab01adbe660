package dev.newsmill.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final Storage STORAGE = new Storage(new Configuration(), true);
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  @TempDir Path parent;
  private Path out;
  private Path backstage;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void name() {
    out = parent.resolve("my: out");
    backstage = parent.resolve(".my: out.newsmill");
  }

  private OutputFolder open(String job, Duration timeout) throws IOException {
    var folder = STORAGE.resolve(out.toString());
    return OutputFolder.open(STORAGE.of(folder), folder, job, timeout, notes::add);
  }

  private static void write(OutputFolder output, String word) throws IOException {
    try (RowWriter csv = output.draft().csv(Table.named("words").with(ColumnType.TEXT, "word"))) {
      csv.write(word);
    }
    output
        .draft()
        .adopt(Table.named("rows").with(ColumnType.TEXT, "a"), TableFormat.JSON, List.of());
  }

  private static void publish(OutputFolder output) throws IOException {
    output.publish(
        new Summary(
            "job",
            "1",
            1,
            Map.of(),
            0,
            Map.of(),
            List.of(),
            List.of(),
            Map.of(),
            output.draft().tables(),
            output.draft().files()),
        "<p>");
  }

  private void run(String word) throws IOException {
    try (OutputFolder output = open("job", TIMEOUT)) {
      write(output, word);
      publish(output);
    }
  }

  private void assertHolds(String word) {
    assertThat(out.resolve("words.csv")).hasContent("word\n" + word);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("words.csv", "rows", "summary.json", "report.html", "_SUCCESS");
    assertThat(parent.toFile().list()).containsExactly("my: out");
  }

  @Test
  void aRerunReplacesTheOutputAndLeavesNothingElse() throws IOException {
    Files.createDirectory(out);
    run("first");
    Files.writeString(out.resolve(".DS_Store"), "");
    run("second");
    assertHolds("second");
  }

  @Test
  void aFailedRerunLeavesTheOldOutput() throws IOException {
    run("first");
    try (OutputFolder output = open("job", TIMEOUT)) {
      write(output, "second");
    }
    assertHolds("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "rows/notes.txt"})
  void aFileThatNewsmillDidNotWriteIsNeverCleared(String name) throws IOException {
    run("first");
    Files.writeString(out.resolve(name), "mine");
    assertThatThrownBy(() -> run("second"))
        .hasMessageContaining("it holds " + name + ", which newsmill did not write");
    assertThat(out.resolve(name)).hasContent("mine");
  }

  @Test
  void aJobsOwnFilesAreReplacedButNotTheirNeighbours() throws IOException {
    for (String content : List.of("first", "second")) {
      try (OutputFolder output = open("job", TIMEOUT)) {
        try (var file = output.draft().file("model", "model.json")) {
          file.write(content.getBytes(UTF_8));
        }
        publish(output);
      }
    }
    assertThat(out.resolve("model/model.json")).hasContent("second");
    Files.writeString(out.resolve("model/notes.txt"), "mine");
    assertThatThrownBy(() -> run("third")).hasMessageContaining("it holds model/notes.txt");
  }

  @Test
  void aFileThatAppearsDuringTheRunIsSafeToo() throws IOException {
    try (OutputFolder output = open("job", TIMEOUT)) {
      Files.writeString(Files.createDirectory(out).resolve("summary.json"), "{\"job\": \"job\"}");
      assertThatThrownBy(() -> publish(output)).hasMessageContaining("it holds summary.json");
    }
  }

  @Test
  void aRefusedDraftGivesItsPartsBackForTheRerun() throws IOException {
    Path part =
        Files.writeString(Files.createDirectories(backstage.resolve("work")).resolve("p"), "rows");
    try (OutputFolder output = open("job", TIMEOUT)) {
      output
          .draft()
          .adopt(Table.named("rows"), TableFormat.JSON, List.of(STORAGE.resolve(part.toString())));
      Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");
      assertThatThrownBy(() -> publish(output)).hasMessageContaining("it holds notes.txt");
    }
    assertThat(part).hasContent("rows");
  }

  @Test
  void anOutputThatCannotBeMovedIsRefusedAtTheStart() throws IOException {
    var folder = STORAGE.resolve(Files.createDirectory(out).toString());
    FileSystem mounted =
        new FilterFileSystem(STORAGE.of(folder)) {
          @Override
          public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to) {
            return false;
          }
        };
    assertThatThrownBy(() -> OutputFolder.open(mounted, folder, "job", TIMEOUT, notes::add))
        .hasMessageContaining("Name a folder inside it");
    assertThat(parent.toFile().list()).containsExactly("my: out");
  }

  @Test
  void anotherJobsOutputIsRefused() throws IOException {
    run("first");
    assertThatThrownBy(() -> open("other", TIMEOUT))
        .hasMessageContaining("it holds the output of job");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReaderFinishesAnInterruptedSwap(boolean draftIsComplete) throws IOException {
    run("new");
    Path draft = Files.move(out, parent.resolve("aside"));
    run("old");
    Files.move(out, Files.createDirectory(backstage).resolve("old"));
    if (!draftIsComplete) {
      Files.delete(draft.resolve("_SUCCESS"));
    }
    Files.move(draft, backstage.resolve("draft-1"));

    var folder = STORAGE.resolve(out.toString());
    OutputFolder.repair(STORAGE.of(folder), folder, TIMEOUT);

    assertHolds(draftIsComplete ? "new" : "old");
  }

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstLives() throws IOException {
    try (OutputFolder first = open("job", TIMEOUT)) {
      write(first, "first");
      assertThatThrownBy(() -> run("second")).hasMessageContaining("Another run is writing to");
      publish(first);
    }
    assertHolds("first");
  }

  @Test
  void runsThatStartTogetherNeverHoldTheLockTogether() {
    AtomicInteger holders = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntStream.range(0, 12)
        .parallel()
        .forEach(
            i -> {
              try (OutputFolder output = open("job", TIMEOUT)) {
                most.accumulateAndGet(holders.incrementAndGet(), Math::max);
                write(output, "same");
                publish(output);
                holders.decrementAndGet();
              } catch (UserError e) {
                assertThat(e).hasMessageContaining("Another run is writing");
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    assertThat(most).hasValue(1);
    assertHolds("same");
  }

  @Test
  void aSilentLockFromElsewhereExpires() throws IOException {
    Files.createDirectories(backstage.resolve("draft-1"));
    Files.writeString(backstage.resolve("lock_node7_1_42_x"), "\n");
    run("after");
    assertHolds("after");
    assertThat(notes).singleElement().asString().contains("locked by process 42 on node7");
  }

  @Test
  void aDeadProcessOnThisMachineIsNotWaitedFor() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.writeString(
        Files.createDirectory(backstage).resolve(LockName.forProcess(dead.pid())), "\n");
    run("after");
    assertHolds("after");
    assertThat(notes).isEmpty();
  }

  @Test
  void aRunThatLostItsLockDoesNotPublish() throws IOException {
    try (OutputFolder stalled = open("job", Duration.ofHours(1));
        Stream<Path> locks = Files.list(backstage)) {
      Files.delete(locks.findFirst().orElseThrow());
      run("successor");
      write(stalled, "stalled");
      assertThatThrownBy(() -> publish(stalled)).hasMessageContaining("Another run took over");
    }
    assertThat(out.resolve("words.csv")).hasContent("word\nsuccessor");
  }
}
