package dev.newsmill.collect.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.settings.DateRange;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Collected;
import dev.newsmill.testing.ParquetFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.RandomStringUtils;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps the cost of a run from growing with the store. */
class LargeStoreTest {
  private static final String FIRST_PART = "part-0000001-0000001-0000";

  @TempDir Path temp;
  private TableFormat format = TableFormat.PARQUET;

  /** The parts that the last run had to read for want of an index. */
  private final List<String> indexed = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(TableFormat.class)
  void aRunKnowsTheStoreFromItsIndexAlone(TableFormat format) throws IOException {
    this.format = format;
    run(store -> store.add(List.of(article(1, "text"), article(40, null))));
    run(store -> store.add(List.of(article(41, "text"))));

    Tally tally =
        run(
            store -> {
              assertThat(List.of("id1", "id40", "id41")).allMatch(store::has);
              assertThat(store.has("id2")).isFalse();
              assertThat(List.of("id1", "id2", "id40"))
                  .filteredOn(store::lacksBody)
                  .containsExactly("id40");
            });
    assertThat(indexed).isEmpty();
    assertThat(tally.articles()).isEqualTo(3);
    assertThat(tally.withoutBody()).isEqualTo(1);
    assertThat(tally.months())
        .isEqualTo(Map.of(YearMonth.of(1970, 1), 1L, YearMonth.of(1970, 2), 2L));
    assertThat(tally.sections()).isEqualTo(Map.of("Wörld", 3L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "empty", "damaged", "later", "stale"})
  void anIndexThatCannotBeTrustedIsRebuiltOnce(String fault) throws IOException {
    format = TableFormat.JSON;
    run(store -> store.add(List.of(article(1, "text"), article(2, null))));
    Path part = out().resolve("articles/" + FIRST_PART + ".json");
    Path index = out().resolve("_state/index/" + FIRST_PART + ".json.index");
    byte[] bytes = Files.readAllBytes(index);
    switch (fault) {
      case "missing" -> Files.delete(index);
      case "empty" -> Files.write(index, new byte[0]);
      case "damaged" -> Files.write(index, ByteBuffer.wrap(bytes).putLong(24, 7).array());
      case "later" -> Files.write(index, withVersion(2, bytes));
      default -> Files.writeString(part, Files.readString(part).replace("id1", "id3"));
    }

    run(
        store -> {
          assertThat(store.has("id1")).isEqualTo(!fault.equals("stale"));
          assertThat(store.lacksBody("id2")).isTrue();
        });
    assertThat(indexed).containsExactly(FIRST_PART + ".json");
    run(store -> {});
    assertThat(indexed).isEmpty();
  }

  @Test
  void longBodiesAreNotReadEvenToRebuildTheIndex() throws IOException {
    run(store -> store.add(List.of(article(1, "long ".repeat(2000)))));
    FileUtils.deleteDirectory(out().resolve("_state/index").toFile());
    ParquetFiles.erase(
        new Collected(out()).parts().get(0), (group, column) -> column.equals("body"));

    assertThat(run(store -> assertThat(store.has("id1")).isTrue()).withoutBody()).isZero();
    assertThat(indexed).hasSize(1);
  }

  @Test
  void missingBodiesAreFoundWithoutReadingBodiesOrOtherDates() throws IOException {
    run(store -> store.add(List.of(article(1, null), article(2, null))));
    run(store -> store.add(List.of(article(3, null), article(10, null), article(11, "text"))));
    run(store -> store.add(List.of(Article.of(Json.MAPPER.valueToTree(Map.of("id", "undated"))))));
    List<Path> parts = new Collected(out()).parts();
    List<String> wanted = new ArrayList<>();
    run(
        store -> {
          ParquetFiles.erase(parts.get(0), (group, column) -> true);
          ParquetFiles.erase(parts.get(1), (group, column) -> column.equals("body"));
          store.forEachWithoutBody(new DateRange(day(10), day(12)), it -> wanted.add(it.id()));
          store.addBodies(List.of(article(0, "text").withId("undated")));
        });
    assertThat(wanted).containsExactly("id10", "undated");
    assertThat(new Collected(out()).parts())
        .containsAll(parts.subList(0, 2))
        .doesNotContain(parts.get(2));
  }

  @Test
  void smallRunsLeaveALargePartAloneAndStillMergeTheirOwn() throws IOException {
    format = TableFormat.JSON;
    run(store -> store.add(IntStream.range(0, 500).mapToObj(i -> article(i, "text")).toList()));
    run(
        store -> {
          for (int day = 500; day < 700; day++) {
            store.add(List.of(article(day, "text")));
            store.tidy();
          }
        });
    List<Path> parts = new Collected(out()).parts();
    assertThat(parts)
        .hasSizeLessThan(16)
        .contains(out().resolve("articles/" + FIRST_PART + ".json"));
    assertThat(out().resolve("_state/index").toFile().list()).hasSameSizeAs(parts);
    assertThat(new Collected(out()).articles()).hasSize(700);
  }

  @Test
  void aBackfillInAnyOrderEndsInRowGroupsThatEachHaveTheirOwnDates() throws IOException {
    Random random = new Random(1);
    List<Article> articles = new ArrayList<>();
    for (int day = 0; day < 900; day++) {
      articles.add(article(day, RandomStringUtils.random(10_000, 0, 0, true, false, null, random)));
    }
    List<Article> shuffled = new ArrayList<>(articles);
    Collections.shuffle(shuffled, random);
    run(
        store -> {
          for (int batch = 0; batch < 9; batch++) {
            store.add(shuffled.subList(100 * batch, 100 * batch + 100));
          }
        });
    Collected out = new Collected(out());
    assertThat(out.articles()).isEqualTo(articles);
    assertThat(out.parts()).hasSize(1);
    assertThat(ParquetFiles.rowGroups(out.parts().get(0))).hasSizeGreaterThanOrEqualTo(4);
  }

  private Path out() {
    return temp.resolve("out");
  }

  private Tally run(FailableConsumer<ArticleStore, IOException> work) throws IOException {
    indexed.clear();
    Storage storage = new Storage(new Configuration(false), true);
    org.apache.hadoop.fs.Path folder = storage.resolve(out().toString());
    try (GrowingFolder output =
        GrowingFolder.open(storage.of(folder), folder, "job", Duration.ofSeconds(6), note -> {})) {
      output.claim(Article.TABLE);
      ArticleStore store =
          ArticleStore.open(
              output,
              new StoreSettings(format, 1000, 64 << 20, Duration.ofHours(1)),
              files ->
                  files.stream()
                      .map(org.apache.hadoop.fs.Path::new)
                      .peek(file -> indexed.add(file.getName()))
                      .map(file -> PartIndex.read(output.fs(), file))
                      .toList());
      work.accept(store);
      return store.tidy();
    }
  }

  private static byte[] withVersion(int version, byte[] index) {
    ByteBuffer bytes = ByteBuffer.wrap(index).putInt(0, version);
    CRC32 crc = new CRC32();
    crc.update(index, 0, index.length - 4);
    return bytes.putInt(index.length - 4, (int) crc.getValue()).array();
  }

  private static Article article(int day, @Nullable String body) {
    return new Article(
        "id" + day, null, null, "Title", day(day), "Wörld", List.of(), null, body, null, null);
  }

  private static Instant day(int number) {
    return Instant.EPOCH.plus(Duration.ofDays(number));
  }
}
