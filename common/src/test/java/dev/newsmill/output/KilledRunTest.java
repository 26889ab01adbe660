package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.InputFiles;
import dev.newsmill.testing.DyingFileSystem;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Store;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

/** A run that is killed at any step leaves one whole result, and nothing to delete by hand. */
@OnEveryStore
class KilledRunTest {
  @Parameter Store store;
  @TempDir Path temp;

  private Folder withOldResult() throws Exception {
    Folder out = store.newFolder(temp).child("out");
    new Runs(out).run("old");
    return out;
  }

  private static boolean killRun(Folder out, int steps) throws Exception {
    return DyingFileSystem.kills(out.fs(), steps, fs -> new Runs(out.on(fs)).run("new"));
  }

  @Test
  void whileItPublishesAsTheStoreAllows() throws Exception {
    killAtEveryStep(false);
  }

  @Test
  @LongTest
  void whileItPublishesInPlace() throws Exception {
    killAtEveryStep(true);
  }

  private void killAtEveryStep(boolean inPlace) throws Exception {
    Set<String> results = new HashSet<>();
    boolean killed = true;
    for (int steps = inPlace ? 0 : store.stride() / 2; killed; steps += store.stride()) {
      Folder out = withOldResult();
      if (inPlace) {
        out.fs().mkdirs(out.path("lost+found"));
      }
      killed = killRun(out, steps);
      assertNoReaderIsMisled(out);

      // The repair may be killed too.
      DyingFileSystem.kills(
          out.fs(), steps % 7, fs -> OutputFolder.repair(fs, out.path(), Runs.TIMEOUT));
      OutputFolder.repair(out.fs(), out.path(), Runs.TIMEOUT);
      results.add(new Runs(out).result());

      new Runs(out).run("next");
      new Runs(out).assertHolds("next");
      assertThat(out.has("lost+found")).isEqualTo(inPlace);
    }
    assertThat(results).containsExactlyInAnyOrder("old", "new");
  }

  private void assertNoReaderIsMisled(Folder out) throws Exception {
    if (out.has("_REPLACING")) {
      for (String path : List.of("", "/rows", "/rows/*.json", "/..")) {
        assertThatThrownBy(() -> new InputFiles(store.storage()).list(out.path() + path))
            .hasMessageContaining("is incomplete")
            .hasMessageContaining("newsmill show");
      }
    }
    if (out.has("_SUCCESS")) {
      Map<String, String> files = out.files();
      files.keySet().removeIf(name -> !name.startsWith("rows/"));
      assertThat(files).hasSize(2);
      assertThat(Set.copyOf(files.values())).hasSize(1);
    } else {
      assertThat(!out.fs().exists(out.path()) || out.has("_REPLACING")).isTrue();
    }
  }

  @Test
  void andAFileThatTheUserAddsAfterwardsStays() throws Exception {
    Folder out = withOldResult();
    out.fs().mkdirs(out.path("lost+found"));
    for (int steps = 16; !out.has("_REPLACING"); steps += 8) {
      assertThat(killRun(out, steps)).isTrue();
    }
    out.write(".newsmill/work/receipt", "of the run that was killed");
    out.write("notes.txt", "mine");
    assertThatThrownBy(() -> new Runs(out).run("next")).hasMessageContaining("it holds notes.txt");
    assertThat(out.fs().delete(out.path("notes.txt"), false)).isTrue();
    new Runs(out).assertHolds("new");
  }
}
