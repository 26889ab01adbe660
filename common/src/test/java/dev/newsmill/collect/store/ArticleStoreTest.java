package dev.newsmill.collect.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Collected;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArticleStoreTest {
  @TempDir Path temp;

  private interface Work {
    void on(GrowingFolder output, ArticleStore store) throws IOException;
  }

  private Collected collected() {
    return new Collected(temp.resolve("out"));
  }

  private GrowingFolder open(String job) throws IOException {
    Storage storage = new Storage(new Configuration(false), true);
    org.apache.hadoop.fs.Path folder = storage.resolve(collected().folder().toString());
    return GrowingFolder.open(storage.of(folder), folder, job, Duration.ofSeconds(6), note -> {});
  }

  private void run(TableFormat format, Work work) throws IOException {
    try (GrowingFolder output = open("collector")) {
      output.claim(Article.TABLE);
      work.on(
          output,
          ArticleStore.open(
              output,
              new StoreSettings(format, 100, 1 << 20, Duration.ofHours(1)),
              files -> files.stream().map(file -> index(output, file)).toList()));
    }
  }

  private static PartIndex index(GrowingFolder output, URI file) {
    return PartIndex.read(output.fs(), new org.apache.hadoop.fs.Path(file));
  }

  private static Article article(int number, String body) {
    return new Article(
        "id" + number,
        "test",
        null,
        "=Title, \"" + number + "\"\n疫",
        Instant.EPOCH,
        null,
        List.of("A"),
        null,
        body,
        null,
        null);
  }

  private List<Path> retired() throws IOException {
    try (Stream<Path> files = Files.list(collected().folder().resolve("_retired"))) {
      return files.toList();
    }
  }

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void dailyRunsLeaveFewFilesAndAReaderFindsEveryFileThatItListed(TableFormat format)
      throws IOException {
    Set<Path> listed = new HashSet<>();
    for (int day = 0; day < 20; day++) {
      Article article = article(day, "text");
      run(
          format,
          (output, store) -> {
            store.add(List.of(article));
            listed.addAll(collected().parts());
            store.tidy();
          });
    }
    assertThat(collected().parts()).hasSizeBetween(3, 4);
    assertThat(collected().articles())
        .isEqualTo(IntStream.range(0, 20).mapToObj(day -> article(day, "text")).toList());
    assertThat(listed)
        .allMatch(
            part ->
                Files.exists(part)
                    || Files.exists(
                        part.getParent()
                            .resolveSibling("_retired/" + part.getFileName() + ".retired")));

    List<Path> retired = retired();
    Files.setLastModifiedTime(
        retired.get(0), FileTime.from(Instant.now().minus(Duration.ofHours(2))));
    run(format, (output, store) -> store.tidy());
    assertThat(retired()).containsExactlyInAnyOrderElementsOf(retired.subList(1, retired.size()));
  }

  @Test
  void theNextRunFinishesAMergeThatWasKilled() throws IOException {
    run(
        TableFormat.JSON,
        (output, store) -> {
          for (int i = 0; i < 9; i++) {
            store.add(List.of(article(i, "text")));
          }
          store.tidy();
        });
    for (Path part : retired().subList(0, 4)) {
      Files.move(
          part,
          collected()
              .folder()
              .resolve("articles/" + part.getFileName().toString().replace(".retired", "")));
    }
    assertThat(collected().articles()).hasSize(13);
    run(TableFormat.JSON, (output, store) -> assertThat(store.tidy().articles()).isEqualTo(9));
    assertThat(collected().articles()).hasSize(9);
  }

  @Test
  void bodiesThatAKilledRunHadFetchedAreNeitherLostNorWantedAgain() throws IOException {
    run(
        TableFormat.JSON,
        (output, store) -> {
          store.add(List.of(article(1, null), article(2, null)));
          store.addBodies(List.of(article(2, "text")));
        });
    List<String> wanted = new ArrayList<>();
    run(
        TableFormat.JSON,
        (output, store) -> store.forEachWithoutBody(article -> wanted.add(article.id())));
    assertThat(wanted).containsExactly("id1");
    assertThat(collected().articles()).containsExactly(article(1, null), article(2, "text"));
  }

  @Test
  void aSecondRunIsTurnedAwayAndOneThatLostItsLockAddsNothing() throws IOException {
    run(
        TableFormat.JSON,
        (output, store) -> {
          assertThatThrownBy(() -> open("collector"))
              .hasMessageContaining("Another run is writing");
          try (Stream<Path> files = Files.list(temp.resolve(".out.newsmill"))) {
            for (Path lock : files.filter(Files::isRegularFile).toList()) {
              Files.delete(lock);
            }
          }
          assertThatThrownBy(() -> store.add(List.of(article(1, "text"))))
              .hasMessageContaining("Another run took over");
        });
    assertThat(collected().articles()).isEmpty();
  }

  @Test
  void refusesWhatItCannotAddTo() throws IOException {
    Path notes =
        Files.writeString(Files.createDirectory(collected().folder()).resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> open("collector"))
        .hasMessageContaining("notes.txt, which newsmill did not write");
    Files.delete(notes);
    run(TableFormat.CSV, (output, store) -> store.tidy());
    run(
        TableFormat.JSON,
        (output, store) -> {
          store.add(List.of(article(1, "text")));
          assertThatThrownBy(() -> store.add(Collections.nCopies(100, article(2, ""))))
              .hasMessageContaining("raise max-stored-articles");
        });
    assertThatThrownBy(() -> open("other")).hasMessageContaining("holds the output of collector");
    assertThatThrownBy(() -> run(TableFormat.CSV, (output, store) -> {}))
        .hasMessageContaining("Add --format json");
    Files.writeString(collected().parts().get(0), "{\"id\": ");
    assertThatThrownBy(() -> run(TableFormat.JSON, (output, store) -> {}))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("If it is damaged");
    Files.writeString(
        collected().folder().resolve("_state/owner.json"),
        "{\"job\": \"collector\", \"format\": 2}");
    assertThatThrownBy(() -> open("collector")).hasMessageContaining("a later newsmill wrote it");
  }

  @Test
  void aJournalComesBackAsItWasLastCommittedAndStaysInFewFiles() throws IOException {
    Random random = new Random(1);
    Map<String, Instant> expected = new TreeMap<>();
    run(
        TableFormat.JSON,
        (output, store) -> {
          for (int run = 0; run < 100; run++) {
            Journal<Instant> journal = Journal.open(output, "times", Instant.class);
            assertThat(journal.all()).isEqualTo(expected);
            String gone = "key" + random.nextInt(20);
            String key = "key" + random.nextInt(20);
            journal.remove(gone);
            expected.remove(gone);
            journal.put(key, Instant.MIN.plusSeconds(run));
            expected.put(key, Instant.MIN.plusSeconds(run));
            journal.commit();
            journal.put("never committed", Instant.MAX);
          }
        });
    assertThat(collected().folder().resolve("_state/times").toFile().list())
        .hasSizeLessThanOrEqualTo(16);
  }

  @Test
  void aGrowingJournalLeavesItsLargeFilesAloneAndStillForgets() throws IOException {
    run(
        TableFormat.JSON,
        (output, store) -> {
          Journal<Integer> journal = Journal.open(output, "numbers", Integer.class);
          IntStream.range(0, 1000).forEach(i -> journal.put("old" + i, i));
          journal.commit();
          for (int i = 0; i < 50; i++) {
            journal.put("new" + i, i);
            journal.remove("old" + i);
            journal.commit();
          }
          assertThat(Journal.open(output, "numbers", Integer.class).all()).isEqualTo(journal.all());
        });
    assertThat(collected().folder().resolve("_state/numbers").toFile().list())
        .contains("000000000001.json")
        .hasSizeLessThanOrEqualTo(16);
  }
}
