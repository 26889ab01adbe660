package dev.newsmill.collect.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.files.Retired;
import dev.newsmill.output.Summary;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.DyingFileSystem;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

/** A collector's table holds each article once, on every file system and after any kill. */
@OnEveryStore
class StoredOnceTest {
  @Parameter Store store;
  @TempDir Path temp;

  @Test
  void afterMergesAndForAReaderThatListedEarlier() throws Exception {
    Folder out = store.newFolder(temp).child("out");
    new Collecting(out, TableFormat.JSON).upTo(8);
    FileStatus[] listed = out.fs().listStatus(out.path("articles"));
    new Collecting(out, TableFormat.JSON).upTo(10);

    assertWhole(out, 10);
    assertThat(out.child("articles").names()).hasSize(1);
    assertThat(listed).hasSize(8);
    for (FileStatus part : listed) {
      assertThat(Retired.read(out.fs(), part.getPath(), out.fs()::getFileStatus).getLen())
          .isEqualTo(part.getLen());
    }
  }

  @Test
  void afterAKillInTheFirstRun() throws Exception {
    killAtEveryStep(0, 1);
  }

  @Test
  @LongTest
  void afterAKillInAMerge() throws Exception {
    killAtEveryStep(8, 9);
  }

  private void killAtEveryStep(int before, int after) throws Exception {
    Folder earlier = Store.DISK.newFolder(temp);
    if (before > 0) {
      new Collecting(earlier, TableFormat.JSON).upTo(before);
    }
    Map<String, String> stored = earlier.files();
    boolean killed = true;
    for (int steps = 0; killed; steps += store.stride()) {
      Folder out = store.newFolder(temp).child("out");
      for (Map.Entry<String, String> file : stored.entrySet()) {
        out.write(file.getKey(), file.getValue());
      }
      killed =
          DyingFileSystem.kills(
              out.fs(), steps, fs -> new Collecting(out.on(fs), TableFormat.JSON).upTo(after));
      if (before > 0) {
        assertThat(ids(out)).containsAll(Collecting.ids(before));
        assertThat(Summary.read(out.fs(), out.path())).isPresent();
      }
      new Collecting(out, TableFormat.JSON).upTo(after);
      assertWhole(out, after);
    }
  }

  @Test
  void inAStoreWithRetiredPartsInsideItsTable() throws Exception {
    boolean killed = true;
    for (int steps = 0; killed; steps += store.stride()) {
      Folder out = store.newFolder(temp).child("out");
      new Collecting(out, TableFormat.JSON).upTo(2);
      Map<String, String> parts = out.child("articles").files();
      for (String part : parts.keySet()) {
        out.write("articles/_retired/" + part, parts.get(part));
      }
      DyingFileSystem.Run migrate = fs -> new Collecting(out.on(fs), TableFormat.JSON).upTo(2);
      killed = DyingFileSystem.kills(out.fs(), steps, migrate);
      migrate.on(out.fs());

      assertWhole(out, 2);
      assertThat(out.has("articles/_retired")).isFalse();
      assertThat(out.child("_retired").files().values()).hasSameElementsAs(parts.values());
    }
  }

  private static void assertWhole(Folder out, int articles) throws IOException {
    assertThat(ids(out)).containsExactlyInAnyOrderElementsOf(Collecting.ids(articles));
    assertThat(out.names())
        .contains("_SUCCESS", "summary.json", "report.html")
        .doesNotContain(".newsmill");
    assertThat(out.child("..").names()).containsExactly("out");
  }

  /** As a tool sees them that reads every file at any depth, hidden or not. */
  private static List<String> ids(Folder out) throws IOException {
    return Released.jsonLines(String.join("", out.child("articles").files().values())).stream()
        .map(row -> row.get("id").asText())
        .toList();
  }
}
