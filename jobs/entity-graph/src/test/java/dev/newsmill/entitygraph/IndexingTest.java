package dev.newsmill.entitygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchException;

import dev.newsmill.UserError;
import dev.newsmill.entitygraph.Wiki.Schema;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexingTest {
  @TempDir Path folder;

  private static Wiki small() {
    return new Wiki()
        .page("Malta", "Valletta", "Belt", "Maltese Islands", "Atlantis", "Talk:Malta", "Twice")
        .page("Valletta", "Malta")
        .page("Talk:Malta", "Valletta")
        .redirect("Belt", "Valletta")
        .redirect("Maltese Islands", "Malta")
        .redirect("Twice", "Belt");
  }

  private Run index(Path dumps, Object... options) throws IOException {
    return Run.index(dumps, folder.resolve("index"), options);
  }

  private Path dumps(Schema schema) throws IOException {
    return small().dump(folder.resolve("dumps"), schema);
  }

  private void assertRefused(Path dumps, String... words) {
    Screen screen = new Screen();
    screen.log().fail(catchException(() -> index(dumps)), false);
    assertThat(screen.err()).contains(words).hasLineCount(1);
    assertThat(folder.resolve("index")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(Schema.class)
  void everySchemaGivesTheEdgesOfAPlainJoin(Schema schema) throws IOException {
    Random random = new Random(schema.name().hashCode());
    List<String> forms =
        List.of("Page %s", "Talk:Page %s", "O'Brien \"%s\"", "a),(%s \\", "Ħal 疫 %s");
    List<String> titles =
        IntStream.range(0, 400).mapToObj(i -> forms.get(i % 5).formatted(i / 5)).toList();
    Wiki wiki = new Wiki();
    for (String title : titles.subList(0, 360)) {
      String[] targets =
          random.ints(1 + random.nextInt(30), 0, 400).mapToObj(titles::get).toArray(String[]::new);
      wiki = random.nextInt(4) == 0 ? wiki.redirect(title, targets[0]) : wiki.page(title, targets);
    }

    Run run =
        index(
            wiki.dump(folder.resolve("dumps"), schema),
            "--set",
            "parts=" + (1 + random.nextInt(4)));

    assertThat(run.indexedEdges())
        .hasSizeGreaterThan(1000)
        .isEqualTo(List.copyOf(wiki.edges()))
        .isEqualTo(run.indexedBacklinks());
    assertBalanced(run.counts());
  }

  static void assertBalanced(Map<String, Long> counts) {
    assertThat(
            Stream.of(
                    "articles", "redirects", "redirects_to_no_article", "pages_in_other_namespaces")
                .mapToLong(counts::get)
                .sum())
        .isEqualTo(counts.get("page_rows"));
    assertThat(
            Stream.of(
                    "links",
                    "links_from_no_article",
                    "links_to_no_article",
                    "links_to_unknown_targets",
                    "self_links",
                    "repeated_links")
                .mapToLong(counts::get)
                .sum())
        .isEqualTo(counts.get("link_rows"));
  }

  @Test
  void everyRowIsCountedUnderItsFate() throws IOException {
    Path dumps = dumps(Schema.CURRENT);
    Files.writeString(dumps.resolve("md5sums.txt"), "");

    Run run = index(dumps);

    assertThat(run.indexedEdges()).containsExactly("Malta\tValletta", "Valletta\tMalta");
    assertThat(run.counts())
        .containsAllEntriesOf(
            Map.of(
                "skipped_files",
                1L,
                "link_rows",
                11L,
                "self_links",
                1L,
                "repeated_links",
                1L,
                "links_to_no_article",
                3L,
                "links_from_no_article",
                4L,
                "redirects",
                2L,
                "redirects_to_no_article",
                1L));
    assertThat(run.screen().out())
        .contains("Indexed testwiki: 2 articles, 2 redirects and 2 links.");
    assertThat(run.screen().err()).doesNotContain("Warning");
  }

  @Test
  void aRedirectToAnotherWikiLeadsNowhere() throws IOException {
    Path dumps =
        new Wiki()
            .page("A", "Away")
            .page("B")
            .redirect("Away", "B")
            .dump(folder.resolve("dumps"), Schema.OLDEST);
    Path redirects = dumps.resolve("testwiki-20260101-redirect.sql");
    Files.writeString(redirects, Files.readString(redirects).replace("NULL", "'fr'"));

    assertThat(index(dumps).counts())
        .containsEntry("links", 0L)
        .containsEntry("redirects_to_no_article", 1L);
  }

  @ParameterizedTest
  @EnumSource(names = {"OLDEST", "WITH_SOURCE_NAMESPACE", "CURRENT"})
  void aDumpThatIsCutShortIsNamed(Schema schema) throws IOException {
    Path dumps = dumps(schema);
    try (Stream<Path> files = Files.list(dumps)) {
      Path links =
          files.filter(file -> file.toString().contains("-pagelinks.")).findAny().orElseThrow();
      byte[] whole = Files.readAllBytes(links);
      Files.write(links, Arrays.copyOf(whole, whole.length - 40));

      assertRefused(dumps, links.toString(), "Download it again");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"page", "pagelinks", "redirect", "linktarget"})
  void aMissingTableIsNamed(String table) throws IOException {
    Path dumps = dumps(Schema.CURRENT);
    Files.delete(dumps.resolve("testwiki-20260101-" + table + ".sql.gz"));

    assertRefused(
        dumps, "no dump of the table " + table, "Add testwiki-20260101-" + table + ".sql.gz");
  }

  @Test
  void filesOfDifferentWikisAreNamed() throws IOException {
    Path dumps = dumps(Schema.OLDEST);
    Path page = dumps.resolve("testwiki-20260101-page.sql");
    Files.writeString(page, Files.readString(page).replace("testwiki", "frwiki"));

    assertRefused(dumps, "testwiki-20260101-page.sql is a dump of frwiki", "is one of testwiki");
  }

  @Test
  void twoDumpsOfATableAreNamed() throws IOException {
    Path dumps = dumps(Schema.OLDEST);
    Files.copy(dumps.resolve("testwiki-20260101-page.sql"), dumps.resolve("older.sql"));

    assertRefused(dumps, "older.sql", "testwiki-20260101-page.sql", "hold the table page");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertRefused(folder.resolve("none"), "Nothing is at", "Check --dumps");
  }

  @Test
  void dumpsThatFitBadlyAreWarnedOf() throws IOException {
    Path dumps = dumps(Schema.CURRENT);
    Path other = new Wiki().page("A", "B").dump(folder.resolve("other"), Schema.CURRENT);
    Files.delete(dumps.resolve("testwiki-20260101-page_props.sql.gz"));
    Files.delete(dumps.resolve("testwiki-20260101-linktarget.sql.gz"));
    Files.copy(
        other.resolve("testwiki-20260101-linktarget.sql.gz"),
        dumps.resolve("testwiki-20250101-linktarget.sql.gz"));

    assertThat(index(dumps).screen().err())
        .contains(
            "different days (20250101, 20260101)",
            "no dump of page_props",
            "No target is known for");
  }

  @Test
  void anIndexAndAGraphNeverReplaceEachOther() throws IOException {
    Path dumps = dumps(Schema.CURRENT);
    Path index = index(dumps).output();
    Path titles = Files.writeString(folder.resolve("titles.txt"), "Malta");
    Path graph = Run.graph(index, folder.resolve("graph"), "--titles", titles).output();

    assertThatThrownBy(() -> Run.graph(index, index, "--titles", titles))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("it holds an index");
    assertThatThrownBy(() -> Run.index(dumps, graph))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("it holds a graph");
  }
}
