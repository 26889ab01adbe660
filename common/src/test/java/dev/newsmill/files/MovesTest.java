package dev.newsmill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.DyingFileSystem;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

@OnEveryStore
class MovesTest {
  @Parameter Store store;
  @TempDir Path temp;
  private Folder folder;

  @BeforeEach
  void create() throws Exception {
    folder = store.newFolder(temp);
  }

  @Test
  void aMoveRefusesANameThatIsTaken() throws IOException {
    assertThatThrownBy(
            () -> Moves.move(folder.fs(), folder.write("a", "1"), folder.write("b", "2")))
        .hasMessageContaining("Cannot move");
    assertThat(folder.files()).isEqualTo(Map.of("a", "1", "b", "2"));
  }

  @Test
  void aFileTakesThePlaceOfAnotherOrOfNone() throws IOException {
    Moves.replace(folder.fs(), folder.write("a", "1"), folder.path("b"));
    Moves.replace(folder.fs(), folder.write("a", "2"), folder.path("b"));
    assertThat(folder.files()).isEqualTo(Map.of("b", "2"));
  }

  @Test
  void aMergeThatWasKilledCanBeRepeated() throws Exception {
    boolean killed = true;
    for (int steps = 0; killed; steps++) {
      Folder at = store.newFolder(temp);
      at.write("from/a", "1");
      at.write("from/deeper/b", "2");
      killed =
          DyingFileSystem.kills(
              at.fs(), steps, fs -> Moves.merge(fs, at.path("from"), at.path("to")));
      if (at.has("from")) {
        Moves.merge(at.fs(), at.path("from"), at.path("to"));
      }
      assertThat(at.files()).isEqualTo(Map.of("to/a", "1", "to/deeper/b", "2"));
    }
  }
}
