package dev.newsmill.output;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.files.Moves;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The state between the two moves, as the first release leaves it too. */
class InterruptedSwapTest {
  private Folder out;
  private Folder draft;
  private Runs runs;

  @BeforeEach
  void interrupt(@TempDir Path temp) throws Exception {
    Folder parent = Store.DISK.newFolder(temp);
    out = parent.child("out");
    draft = parent.child(".out.newsmill/draft-1");
    runs = new Runs(out);
    runs.run("old");
    new Runs(parent.child("aside")).run("new");
    out.fs().mkdirs(draft.path().getParent());
    Moves.move(out.fs(), out.path(), parent.path(".out.newsmill/old"));
    Moves.move(out.fs(), parent.path("aside"), draft.path());
  }

  private void repair() throws IOException {
    OutputFolder.repair(out.fs(), out.path(), Runs.TIMEOUT);
  }

  @ParameterizedTest
  @CsvSource({"true,", "false,", "true,.", "true,lost+found", "false,lost+found"})
  void aReaderFinishesIt(boolean draftIsComplete, String madeMeanwhile) throws IOException {
    if (!draftIsComplete) {
      out.fs().delete(draft.path("_SUCCESS"), false);
    }
    if (madeMeanwhile != null) {
      out.fs().mkdirs(out.path(madeMeanwhile));
    }
    repair();
    runs.assertHolds(draftIsComplete ? "new" : "old");
  }

  @Test
  void aFileInTheGapDoesNotCostTheResult() throws IOException {
    out.write("notes.txt", "mine");
    assertThatThrownBy(() -> runs.run("next")).hasMessageContaining("it holds notes.txt");
    out.fs().delete(out.path("notes.txt"), false);
    repair();
    runs.assertHolds("old");
  }
}
