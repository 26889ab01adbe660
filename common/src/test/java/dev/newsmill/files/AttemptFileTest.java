package dev.newsmill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.DyingFileSystem;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

@OnEveryStore
class AttemptFileTest {
  @Parameter Store store;
  @TempDir Path temp;
  private Folder folder;

  @BeforeEach
  void create() throws Exception {
    folder = store.newFolder(temp);
  }

  @Test
  void attemptsThatRunAtOnceKeepTheirFilesApart() throws IOException {
    AttemptFile first = AttemptFile.in(folder.fs(), folder.path(), ".csv");
    AttemptFile second = AttemptFile.in(folder.fs(), folder.path(), ".csv");
    try (OutputStream slow = first.create();
        OutputStream speculative = second.create()) {
      slow.write('1');
      speculative.write('2');
    }
    assertThat(first.name()).endsWith(".csv");
    assertThat(folder.files()).isEqualTo(Map.of(first.name(), "1", second.name(), "2"));
  }

  @Test
  void aSecondAttemptAtAFileIsNoFailure() throws IOException {
    for (int attempt = 0; attempt < 2; attempt++) {
      AttemptFile.writeOnce(folder.fs(), folder.path("a"), out -> out.write('1'));
    }
    assertThat(folder.files()).isEqualTo(Map.of("a", "1"));
  }

  @Test
  void anAttemptThatIsOvertakenLeavesOneWholeFile() throws IOException {
    AttemptFile.writeOnce(
        folder.fs(),
        folder.path("a"),
        slow -> {
          slow.write('1');
          AttemptFile.writeOnce(
              folder.fs(), folder.path("a"), fast -> fast.write(new byte[] {'2', '2'}));
          slow.write('1');
        });
    assertThat(folder.files()).isIn(Map.of("a", "11"), Map.of("a", "22"));
  }

  @Test
  void anAttemptThatFailsLeavesNoFile() throws IOException {
    assertThatThrownBy(
            () ->
                AttemptFile.writeOnce(
                    folder.fs(),
                    folder.path("a"),
                    out -> {
                      out.write('1');
                      throw new IOException("halfway");
                    }))
        .hasMessage("halfway");
    assertThat(folder.files()).isEmpty();
  }

  @Test
  void anAttemptThatWasKilledCanBeRetried() throws Exception {
    boolean killed = true;
    for (int steps = 0; killed; steps++) {
      Folder at = store.newFolder(temp);
      killed =
          DyingFileSystem.kills(
              at.fs(), steps, fs -> AttemptFile.writeOnce(fs, at.path("a"), out -> out.write('1')));
      assertThat(at.files().getOrDefault("a", "1")).isEqualTo("1");
      AttemptFile.writeOnce(at.fs(), at.path("a"), out -> out.write('1'));
      assertThat(at.files()).containsEntry("a", "1");
      assertThat(at.files().keySet())
          .filteredOn(name -> !InputFiles.isHidden(at.path(name)))
          .containsExactly("a");
    }
  }
}
