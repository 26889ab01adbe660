package dev.newsmill.similarity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.files.Storage;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import dev.newsmill.similarity.store.Unpacker;
import dev.newsmill.testing.Folder;
import dev.newsmill.testing.OnEveryStore;
import dev.newsmill.testing.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

@OnEveryStore
class CacheOnEveryStoreTest {
  @Parameter Store store;

  private Folder folder;
  private Stash stash;

  @BeforeEach
  void create(@TempDir Path temp) throws Exception {
    folder = store.newFolder(temp);
    Storage storage = store.storage();
    stash = new Stash(new Shelf(folder.path(), () -> storage));
  }

  @SuppressWarnings("deprecation") // It is find and create in one.
  private Stash.Entry<String> obtain(String key) throws IOException {
    return stash.obtain(
        List.of(key),
        String.class,
        shelf -> {
          shelf.write("block", packer -> packer.bytes(key.getBytes(UTF_8)));
          // As a second attempt of the task does.
          shelf.write("block", packer -> packer.bytes(key.getBytes(UTF_8)));
          return key;
        });
  }

  @Test
  void keepsWhatWasUsedLastAndWhatAnotherRunIsMaking() throws Exception {
    String unfinished = "v1-" + "0".repeat(32) + "-" + UUID.randomUUID() + "/block";
    folder.write(unfinished, "");
    for (String key : List.of("a", "b", "a")) {
      Thread.sleep(store == Store.S3 ? 1100 : 20); // Until the store's clock has moved.
      obtain(key);
    }

    stash.keepLastUsed(1);

    assertThat(stash.values(String.class)).containsExactly("a");
    assertThat(folder.has(unfinished)).isTrue();
    Stash.Entry<String> entry = obtain("a");
    assertThat(entry.reused()).isTrue();
    assertThat(entry.shelf().<byte[]>read("block", Unpacker::bytes)).asString(UTF_8).isEqualTo("a");
  }

  @Test
  void noticesAnInputThatChangesWithinASecond() throws Exception {
    Set<String> states = new HashSet<>();
    for (String text : List.of("1", "2", "3")) {
      Thread.sleep(20);
      states.add(CacheFolder.with("", folder.fs().getFileStatus(folder.write("input", text))));
    }
    assertThat(states).hasSize(3);
  }
}
