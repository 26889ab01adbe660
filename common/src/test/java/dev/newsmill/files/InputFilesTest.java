package dev.newsmill.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
  @TempDir Path folder;

  private void create(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "x");
    }
  }

  private List<String> list(String... inputs) throws IOException {
    Storage storage = new Storage(new Configuration(), true);
    InputFiles files = new InputFiles(storage, Storage.real(storage.resolve(folder + "/out")));
    List<String> names = new ArrayList<>();
    for (String input : inputs) {
      files.list(folder + "/" + input).forEach(file -> names.add(file.getPath().getName()));
    }
    return names;
  }

  @Test
  void aFolderGivesItsFilesInOrderWithoutMarkersOrTheOutput() throws IOException {
    create("b", "a", "deeper/c", "_SUCCESS", ".a.crc", "out/terms.csv");
    assertThat(list("")).containsExactly("a", "b", "c");
  }

  @Test
  void aFileCountsOnceHoweverItIsNamed() throws IOException {
    create("in/a.gz", "in/b.gz");
    Files.createSymbolicLink(folder.resolve("in/loop"), folder.resolve("in"));
    assertThat(list("in/b.gz", "in/*.gz", "in")).containsExactly("b.gz", "a.gz");
  }

  @Test
  void aWildcardEntersNoHiddenFolderButANameDoes() throws IOException {
    create("_raw/in/a.csv", "_raw/in/.b.csv", "_raw/.ipynb_checkpoints/c.csv");
    create("_raw/_temporary/d.csv", "_raw/in/_old/e.csv");
    assertThat(list("_raw/*/*.csv")).containsExactly("a.csv");
    assertThat(list("_raw/{in/none,*}/*.csv")).containsExactly("a.csv");
    assertThat(list("_raw/*/_old/*.csv")).containsExactly("e.csv");
    assertThat(list("_raw/{_temporary,in}/*.csv")).containsExactly("d.csv", "a.csv");
    assertThat(list("_r*/_t*/*.csv")).containsExactly("d.csv");
  }

  @Test
  void oddNamesAreNoPatterns() throws IOException {
    create("crawl [2020], 100%/10:30 #é.warc");
    assertThat(list("crawl [2020], 100%")).containsExactly("10:30 #é.warc");
    assertThat(list("crawl [2020], 100%/10:30 #é.warc")).containsExactly("10:30 #é.warc");
    assertThat(list("cra*/*.warc")).containsExactly("10:30 #é.warc");
  }

  @Test
  void aFileThatIsBeingReplacedIsListedUnderOneNameOrTheOther() throws Exception {
    create("in/0");
    FutureTask<Void> replacing =
        new FutureTask<>(
            () -> {
              for (int i = 1; i < 3000; i++) {
                create("in/" + i);
                Files.delete(folder.resolve("in/" + (i - 1)));
              }
              return null;
            });
    new Thread(replacing).start();
    do {
      assertThat(list("in")).isNotEmpty();
    } while (!replacing.isDone());
    replacing.get();
  }

  @Test
  void aMissingInputIsNamed() {
    assertThatThrownBy(() -> list("*.gz"))
        .hasMessageContaining("Nothing is at " + folder + "/*.gz");
  }

  @Test
  void anInputInsideTheOutputIsRefused() throws IOException {
    create("out/a.warc");
    assertThatThrownBy(() -> list("out/a.warc")).hasMessageContaining("holds the input");
  }
}
