package dev.newsmill.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@OnEveryStore
class OutputFolderTest {
  @Parameter Store store;

  private Folder out;
  private Folder beside;
  private Runs runs;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void name(@TempDir Path temp) throws Exception {
    // HDFS allows no colon in a name.
    String name = store == Store.DISK ? "my: out" : "my out";
    Folder parent = store.newFolder(temp);
    out = parent.child(name);
    beside = parent.child("." + name + ".newsmill");
    runs = new Runs(out);
  }

  private OutputFolder open(String job, Duration timeout) throws IOException {
    return OutputFolder.open(out.fs(), out.path(), job, timeout, notes::add);
  }

  @Test
  void aRerunReplacesTheOutputAndLeavesNothingElse() throws IOException {
    out.fs().mkdirs(out.path());
    runs.run("first");
    out.write(".DS_Store", "");
    runs.run("second");
    runs.assertHolds("second");
  }

  @Test
  void aFailedRunLeavesTheOldOutputOrNone() throws IOException {
    runs.open().close();
    assertThat(out.child("..").names()).isEmpty();
    runs.run("first");
    try (OutputFolder output = runs.open()) {
      runs.write(output, "second");
    }
    assertThat(runs.result()).isEqualTo("first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "rows/notes.txt"})
  void aFileThatNewsmillDidNotWriteIsNeverCleared(String name) throws IOException {
    runs.run("first");
    out.write(name, "mine");
    assertThatThrownBy(() -> runs.run("second"))
        .hasMessageContaining("it holds " + name + ", which newsmill did not write");
    assertThat(out.read(name)).isEqualTo("mine");
  }

  @Test
  void aJobsOwnFilesAreReplacedButNotTheirNeighbours() throws IOException {
    for (String content : List.of("first", "second")) {
      try (OutputFolder output = runs.open()) {
        try (var file = output.draft().file("model", "model.json")) {
          file.write(content.getBytes(UTF_8));
        }
        Runs.publish(output);
      }
    }
    assertThat(out.read("model/model.json")).isEqualTo("second");
    out.write("model/notes.txt", "mine");
    assertThatThrownBy(() -> runs.run("third")).hasMessageContaining("it holds model/notes.txt");
  }

  @Test
  void aFileThatAppearsDuringTheRunIsSafeTooAndTheRerunFindsItsParts() throws IOException {
    try (OutputFolder output = runs.open()) {
      runs.write(output, "first");
      out.write("summary.json", "{\"job\": \"job\"}");
      assertThatThrownBy(() -> Runs.publish(output)).hasMessageContaining("it holds summary.json");
    }
    out.fs().delete(out.path("summary.json"), false);
    try (OutputFolder rerun = runs.open()) {
      assertThat(new Folder(out.fs(), rerun.workFolder()).files())
          .isEqualTo(Map.of("a", "first", "b", "first"));
    }
  }

  @Test
  void anotherJobsOutputIsRefused() throws IOException {
    runs.run("first");
    assertThatThrownBy(() -> open("other", Runs.TIMEOUT))
        .hasMessageContaining("it holds the output of job");
    runs.assertHolds("first");
  }

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstLives() throws IOException {
    try (OutputFolder first = runs.open()) {
      runs.write(first, "first");
      assertThatThrownBy(() -> runs.run("second"))
          .hasMessageContaining("Another run is writing to");
      Runs.publish(first);
    }
    runs.assertHolds("first");
  }

  @Test
  void runsThatStartTogetherNeverHoldTheLockTogether() throws Exception {
    AtomicInteger holders = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Callable<Void> run =
        () -> {
          try (OutputFolder output = open("job", Duration.ofSeconds(20))) {
            most.accumulateAndGet(holders.incrementAndGet(), Math::max);
            runs.write(output, "same");
            Runs.publish(output);
            holders.decrementAndGet();
          } catch (UserError e) {
            assertThat(e).hasMessageContaining("Another run is writing");
          }
          return null;
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    for (Future<Void> ended : threads.invokeAll(Collections.nCopies(8, run))) {
      ended.get();
    }
    threads.shutdown();
    assertThat(most).hasValue(1);
    assertThat(runs.result()).isEqualTo("same");
  }

  @Test
  void silentLocksFromElsewhereExpire() throws IOException {
    for (Folder staging : List.of(beside, out.child(".newsmill"))) {
      staging.write("draft-1/words.csv", "");
      staging.write("lock_node7_1_42_x", "\n");
    }
    try (OutputFolder output = open("job", Duration.ofSeconds(store == Store.DISK ? 3 : 1))) {
      runs.write(output, "after");
      Runs.publish(output);
    }
    runs.assertHolds("after");
    if (store == Store.DISK) {
      assertThat(notes).singleElement().asString().contains("locked by process 42 on node7");
    }
  }

  @Test
  void aDeadProcessOnThisMachineIsNotWaitedFor() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    beside.write(LockName.forProcess(dead.pid()), "\n");
    open("job", Duration.ofMinutes(1)).close();
    assertThat(notes).isEmpty();
  }

  @Test
  void aRunThatLostItsLockDoesNotPublish() throws Exception {
    try (OutputFolder stalled = open("job", Duration.ofHours(1))) {
      String lock = beside.names().stream().filter(LockName::matches).findFirst().orElseThrow();
      while (beside.read(lock).isEmpty()) {
        Thread.sleep(10); // Until its first heartbeat has passed.
      }
      beside.fs().delete(beside.path(lock), false);
      runs.run("successor");
      runs.write(stalled, "stalled");
      assertThatThrownBy(() -> Runs.publish(stalled)).hasMessageContaining("Another run took over");
    }
    assertThat(runs.result()).isEqualTo("successor");
  }
}
