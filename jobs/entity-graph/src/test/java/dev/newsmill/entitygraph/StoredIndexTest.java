package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.table.RowWriter;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Released;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredIndexTest {
  /** The samples' wiki in two parts, as the first release indexed it. Never write it again. */
  private static final Path FORMAT_1 =
      Path.of("src/test/resources/index-format-1").toAbsolutePath();

  @TempDir Path folder;

  private Run graph(Path index) throws IOException {
    Path titles = Files.writeString(folder.resolve("titles.txt"), "Rovers\nJuno Farrant\nCOVID-19");
    return Run.graph(index, folder.resolve("out"), "--titles", titles);
  }

  private Path copy() throws IOException {
    FileUtils.copyDirectory(FORMAT_1.toFile(), folder.resolve("index").toFile());
    return folder.resolve("index");
  }

  private Index withLinks(Map<Long, List<Long>> lists) throws IOException {
    Path stored = copy();
    Files.writeString(stored.resolve("index.json"), "{\"format\":1,\"parts\":1}");
    try (RowWriter rows =
        Layout.writer(
            Layout.LINKS, Files.newOutputStream(stored.resolve("links/part-00000.parquet")))) {
      for (Map.Entry<Long, List<Long>> list : lists.entrySet()) {
        rows.write(list.getKey(), list.getValue());
      }
    }
    return Run.open(stored);
  }

  @Test
  void anIndexOfFormat1StillAnswers() throws IOException {
    Index index = Run.open(FORMAT_1);
    Map<Long, long[]> backlinks = new HashMap<>();
    index.backlinks(new long[] {36}, backlinks::put);

    assertThat(graph(FORMAT_1).edges())
        .containsExactly("Marrowby Rovers|Juno Farrant|1", "Juno Farrant|Marrowby Rovers|1");
    assertThat(backlinks.get(36L)).contains(35);
    assertThat(index.pages(new long[] {47}).values())
        .containsExactly(new Page(47, "Sellin", true, 0, 3));
    assertThat(index.names(Set.of(Keys.of("Glimmer"))).get("glimmer"))
        .containsExactly(new Name("Glimmer (chatbot)", Name.Kind.QUALIFIED, 23));
  }

  @Test
  void everyPageLinkAndNameOfFormat1IsFound() throws IOException {
    Index index = Run.open(FORMAT_1);
    long[] ids = LongStream.range(0, 100).toArray();
    Map<Long, String> links = new HashMap<>();
    Map<Long, String> backlinks = new HashMap<>();
    index.links(ids, (id, targets) -> links.put(id, Json.of(targets)));
    index.backlinks(ids, (id, sources) -> backlinks.put(id, Json.of(sources)));

    assertThat(links).isEqualTo(releasedColumn("links", "targets"));
    assertThat(backlinks).isEqualTo(releasedColumn("backlinks", "sources"));
    assertThat(
            index.pages(ids).values().stream()
                .collect(Collectors.toMap(Page::id, page -> Json.of(page.title()))))
        .hasSize(47)
        .isEqualTo(releasedColumn("pages", "title"));
    for (JsonNode row : Released.FIRST.shown("wiki-index", "names")) {
      String key = row.get("key").asText();
      assertThat(index.names(Set.of(key)).get(key))
          .contains(
              new Name(
                  row.get("name").asText(),
                  Name.Kind.valueOf(row.get("kind").asText().toUpperCase(Locale.ROOT)),
                  row.get("id").asLong()));
    }
  }

  /** By id, as the release showed it for the same files. */
  private static Map<Long, String> releasedColumn(String table, String column) throws IOException {
    return Released.FIRST.shown("wiki-index", table).stream()
        .collect(
            Collectors.toMap(row -> row.get("id").asLong(), row -> row.get(column).toString()));
  }

  @Test
  void theKeysOfFormat1StayAsTheyAre() {
    assertThat(
            List.of("U.S.", "Côte-d'Or", "AT&T", "World Health Organisation", "!!!").stream()
                .map(Keys::of))
        .containsExactly("us", "cote dor", "at and t", "world health organization", "!!!");
  }

  @Test
  void aMissingNewerOrDamagedIndexIsExplained() throws IOException {
    assertThatThrownBy(() -> graph(folder.resolve("none")))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("There is no index at");

    Files.writeString(copy().resolve("index.json"), "{\"format\":2,\"parts\":2}");
    assertThatThrownBy(() -> graph(folder.resolve("index")))
        .hasMessageContaining("has format 2, and this newsmill reads up to 1");

    Files.writeString(copy().resolve("links/part-00000.parquet"), "Half a copy");
    Files.delete(folder.resolve("index/links/part-00001.parquet"));
    assertThatThrownBy(() -> graph(folder.resolve("index")))
        .hasMessageContainingAll("links/part-0000", "missing or damaged");
  }

  @Test
  void anyChoiceOfIdsGetsItsOwnListsFromManyPages() throws IOException {
    Random random = new Random(2);
    Map<Long, List<Long>> lists = new TreeMap<>();
    for (long id = 0; id < 6000; id += 1 + random.nextInt(2)) {
      int size = id % 500 == 0 ? 20_000 : 1 + random.nextInt(100);
      lists.put(id, random.longs(size, 0, 1L << 40).sorted().boxed().toList());
    }
    Index index = withLinks(lists);

    for (int count : new int[] {0, 1, 2, 5, 20, 100, 1000, 30_000}) {
      long[] ids = random.longs(count, -10, 6010).distinct().toArray();
      Map<Long, List<Long>> found = new TreeMap<>();
      index.links(ids, (id, targets) -> found.put(id, Arrays.stream(targets).boxed().toList()));

      assertThat(found)
          .isEqualTo(
              Arrays.stream(ids)
                  .boxed()
                  .filter(lists::containsKey)
                  .collect(Collectors.toMap(id -> id, lists::get)));
    }
  }

  @Test
  void aLoneLastRowKeepsItsListAfterAHubHasShiftedThePages() throws IOException {
    Map<Long, List<Long>> lists = new TreeMap<>();
    LongStream.rangeClosed(0, 288).forEach(id -> lists.put(id, List.of(id, id + 1)));
    // The first hub makes Parquet watch the page's size, and the second then overfills one.
    List<Long> hub = new Random(3).longs(480_000, 0, 1L << 40).sorted().boxed().toList();
    lists.putAll(Map.of(145L, hub, 166L, hub));
    Index index = withLinks(lists);

    for (long other = 0; other < 288; other += 16) {
      assertThat(index.linksAmong(new long[] {other, 288, 289}).from(288))
          .containsExactly(288, 289);
    }
  }

  @Test
  void lookupsAcrossManyRowGroupsFindWhatSparkFinds() throws IOException {
    Random random = new Random(1);
    List<String> initials = List.of("A", "É", "疫", "ｱ", "𝐀", "😀", "\ud840\udc00", "\ufa0e");
    Wiki wiki = new Wiki();
    for (int i = 0; i < 20_000; i++) {
      wiki.page(
          initials.get(i % initials.size())
              + Long.toHexString(random.nextLong())
              + " "
              + Long.toHexString(random.nextLong()));
    }
    Path stored = wiki.index(folder);
    Map<Long, String> sample =
        LocalSpark.session()
            .read()
            .parquet(stored.resolve("pages").toString())
            .sample(0.002, 1)
            .collectAsList()
            .stream()
            .collect(Collectors.toMap(row -> row.getLong(0), row -> row.getString(1)));
    Index index = Run.open(stored);

    assertThat(sample).hasSizeGreaterThan(20);
    for (Map.Entry<Long, String> page : sample.entrySet()) {
      assertThat(index.names(Set.of(Keys.of(page.getValue()), "absent")).values())
          .containsExactly(List.of(new Name(page.getValue(), Name.Kind.TITLE, page.getKey())));
    }
    long[] ids = sample.keySet().stream().mapToLong(id -> id).toArray();
    assertThat(
            index.pages(Arrays.copyOf(ids, ids.length + 1)).values().stream()
                .collect(Collectors.toMap(Page::id, Page::title)))
        .isEqualTo(sample);
  }
}
