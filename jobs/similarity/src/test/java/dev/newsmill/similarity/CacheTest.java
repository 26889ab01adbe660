package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Catalogue;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.NeighborLists;
import dev.newsmill.similarity.questions.Comparison;
import dev.newsmill.similarity.questions.Likeness;
import dev.newsmill.similarity.questions.Matches;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Stash;
import dev.newsmill.similarity.words.Phrase;
import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CacheTest extends SimilarityCase {
  @BeforeEach
  void writeArticles() throws IOException {
    given(
        "a",
        "Gold medal for the rowers",
        "b",
        "Rowers lose a gold medal",
        "c",
        "Rowers lose a gold medal",
        "d",
        "Of it");
  }

  @Test
  void keepsVectorsAndAnswers() throws IOException {
    JobRun first = cached("--query", "gold medal", "--like", "a");
    JobRun further = cached("--query", "lose");
    JobRun repeated = cached("--query", "gold medal", "--like", "a");

    assertThat(reuse(first)).containsExactly(0L, 0L);
    assertThat(reuse(further)).containsExactly(4L, 2L);
    assertThat(reuse(repeated)).containsExactly(4L, 4L);
    assertThat(further.column("matches.csv", "id")).containsExactly("b", "c");
    assertThat(further.screen().err()).doesNotContain("Reading").contains("No usable word");
    for (String table :
        List.of("neighbors", "duplicates", "matches.csv", "pairs.csv", "like.csv")) {
      assertThat(repeated.rows(table)).isNotEmpty().isEqualTo(first.rows(table));
    }
  }

  @Test
  void doesNotReuseAnAnswerOfTheFirstMatchingRules() throws IOException {
    cached();
    Storage storage = Storage.ofThisProcess(true);
    Path answers = files("answers").get(0);
    Stash stash = new Stash(new Shelf(storage.resolve(answers.toString()), () -> storage));
    try (Stash.NewEntry entry = stash.create(List.of("query", "gold-medal", 5))) {
      entry.commit(new Comparison(new Matches(0, List.of()), List.of()));
    }

    assertThat(cached("--query", "gold-medal").count("query_matches")).isEqualTo(3);
  }

  @Test
  void noticesAChangedSettingOrInput() throws IOException {
    Path stopWords = Files.writeString(folder.resolve("stop.txt"), "gold");
    Path others = Files.writeString(folder.resolve("notes.txt"), "Not newsmill's");
    cached();

    assertThat(reuse(cached("--top", "1"))).containsExactly(4L, 1L);
    assertThat(reuse(cached("--language", "none"))).containsExactly(0L, 0L);
    assertThat(reuse(cached("--stop-words", stopWords.toString()))).containsExactly(0L, 0L);

    FileTime time = Files.getLastModifiedTime(input());
    Files.writeString(input(), Files.readString(input()).replace("lose", "keep"));
    Files.setLastModifiedTime(input(), time);

    assertThat(cached("--query", "keep").count("query_matches")).isEqualTo(2);
    assertThat(files("terms")).hasSize(3);
    assertThat(others).exists();
  }

  @Test
  void keepsExactNeighboursAcrossSettingsThatCannotChangeThem() throws IOException {
    cached();

    assertThat(
            reuse(
                cached(
                    "--method", "exact", "--duplicate-threshold", "0.5", "--set", "candidates=9")))
        .containsExactly(4L, 1L);
    assertThat(files("neighbors-0")).hasSize(1);
    assertThat(reuse(cached("--method", "approximate"))).containsExactly(4L, 1L);
  }

  @Test
  void dropsTheCorpusThatWasUsedLongestAgo() throws IOException {
    for (String language : List.of("en", "none", "en", "de")) {
      cached("--language", language, "--set", "cached-corpora=2");
    }

    assertThat(files("terms")).hasSize(2);
    assertThat(cached("--language", "en").count("articles_from_cache")).isEqualTo(4);
  }

  @Test
  void noticesRowsThatAreOnlyInADatabasesLog() throws Exception {
    Path database = folder.resolve("news.db");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
        Statement sql = connection.createStatement()) {
      sql.execute("PRAGMA journal_mode=WAL");
      sql.execute("CREATE TABLE articles AS SELECT 'a' AS id, 'Rowers win gold' AS body");
      run(database, "--cache", folder.toString());
      sql.execute("INSERT INTO articles VALUES ('b', 'Rowers lose gold')");

      assertThat(run(database, "--cache", folder.toString()).count("articles")).isEqualTo(2);
    }
  }

  @Test
  void makesAgainWhatIsCutShortAndNamesWhatIsCorrupt() throws IOException {
    cached();
    Path vectors = files("vectors-0").get(0);
    byte[] bytes = Files.readAllBytes(vectors);
    bytes[bytes.length - 6] ^= 1;
    Files.write(vectors, bytes);

    assertThatThrownBy(() -> cached("--like", "a"))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("vectors-0", "Delete that folder");

    Files.write(vectors, Arrays.copyOf(bytes, 9));

    assertThat(reuse(cached("--like", "a"))).containsExactly(0L, 0L);
  }

  @Test
  void isRefusedWhereItWouldBeReadOrReplaced() {
    assertThatThrownBy(() -> run(folder, "--cache", folder + "/cache"))
        .hasMessageContaining("it lies in the input");
    assertThatThrownBy(
            () ->
                JobRun.of(
                    new Similarity(),
                    input(),
                    folder.resolve("out"),
                    "--cache",
                    folder + "/out/cache"))
        .hasMessageContaining("it lies in the output");
    assertThatThrownBy(() -> run("--cache", input().toString()))
        .hasMessageContaining("it is a file");
  }

  /** The folder is what a release stored. Never change it: a new format must still open it. */
  @Test
  void opensFormat1() throws Exception {
    Storage storage = Storage.ofThisProcess(true);
    Shelf shelf =
        new Shelf(
            storage.resolve(Path.of(CacheTest.class.getResource("format-1").toURI()).toString()),
            () -> storage);

    Library library = new Library(shelf, Stash.open(shelf, Catalogue.class).orElseThrow().value());
    Matches matches = Matches.search(library, 0, Phrase.of("GOLD MEDAL").orElseThrow(), 5);

    assertThat(library.cards(matches.numbers()))
        .extracting(card -> card.heading().id())
        .containsExactly("a", "b", "c");
    assertThat(Comparison.of(matches, library))
        .isEqualTo(Stash.open(shelf.child("query"), Comparison.class).orElseThrow().value());
    assertThat(Clusters.read(shelf.child("copies")).areCopies(1, 2)).isTrue();
    assertThat(Stash.open(shelf.child("neighbors"), Boolean.class)).isPresent();
    assertThat(
            LongStream.of(
                    new NeighborLists(shelf.child("neighbors"), library.layout()).read(0).get(0))
                .boxed()
                .toList())
        .hasSize(2)
        .isEqualTo(
            Stash.open(shelf.child("like"), Likeness.class).orElseThrow().value().neighbors());
  }

  private JobRun cached(String... options) throws IOException {
    return run(ArrayUtils.addAll(options, "--cache", folder.toString()));
  }

  private static List<Long> reuse(JobRun run) throws IOException {
    return List.of(run.count("articles_from_cache"), run.count("answers_from_cache"));
  }

  private List<Path> files(String name) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.endsWith(name)).toList();
    }
  }
}
