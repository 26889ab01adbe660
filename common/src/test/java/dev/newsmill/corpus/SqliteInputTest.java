package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.corpus.scan.Planner;
import dev.newsmill.files.Storage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteConfig;

class SqliteInputTest extends Folder {
  private static final String DATASET =
      """
      CREATE TABLE dataset (_id, web_url, art_body);
      INSERT INTO dataset VALUES (12, 'https://x.example/a', 'one'), ('b', NULL, CAST('twö' AS BLOB));
      """;

  @Test
  void readsTheUsualTableOrTheChosenOne() throws Exception {
    Path file =
        database(
            "my news?.db",
            DATASET
                + "CREATE TABLE \"old \"\"ones\" (text); INSERT INTO \"old \"\"ones\" VALUES ('three')");
    assertThat(Read.of(file).articles())
        .extracting(Article::id, Article::url, Article::body)
        .containsExactly(tuple("12", "https://x.example/a", "one"), tuple("b", null, "twö"));
    assertThat(Read.of(file, "--table", "OLD \"ones").bodies()).containsExactly("three");
    assertThat(Read.error(file, "--table", "news"))
        .contains("no table news. Its tables are dataset, old \"ones.");
  }

  @Test
  void takesTheOnlyTableWithABodyAndAsksIfThereAreTwo() throws Exception {
    Path file =
        database(
            "a.db",
            "CREATE TABLE feeds (title); CREATE TABLE posts (text); INSERT INTO posts VALUES ('one')");
    assertThat(Read.of(file).bodies()).containsExactly("one");
    database("a.db", "CREATE TABLE drafts (text)");
    assertThat(Read.error(file)).contains("drafts, feeds, posts", "--table");
  }

  @Test
  void seesRowsThatAreStillInTheLog() throws Exception {
    try (Connection writer = connect(folder.resolve("live.db"));
        Statement statement = writer.createStatement()) {
      statement.executeUpdate("PRAGMA journal_mode=WAL;" + DATASET);
      assertThat(folder.resolve("live.db-wal")).isNotEmptyFile();
      Read read = Read.of(folder);
      assertThat(read.bodies()).containsExactly("one", "twö");
      assertThat(read.warnings()).isEmpty();
    }
  }

  @Test
  void readsACompressedFile() throws Exception {
    byte[] packed = compress("gz", Files.readAllBytes(database("a.db", DATASET)));
    assertThat(Read.of(write("a.db.gz", packed)).bodies()).containsExactly("one", "twö");
  }

  @Test
  void theDriverOpensALargeFileOnlyOnce() throws Exception {
    Path file = write("a.db.gz", compress("gz", Files.readAllBytes(database("a.db", DATASET))));
    Storage storage = new Storage(new Configuration(false), true);
    List<SourceFile> files =
        List.of(new SourceFile(storage.resolve(file.toString()), "a.db.gz", 1L << 30, true));
    Planner planner = new Planner(storage, new ReadOptions(Columns.USUAL, "", "", false));
    planner.check(files);
    Files.delete(file);
    assertThat(planner.batches(files, 64 << 20)).hasSize(1);
  }

  private Path database(String name, String script) throws SQLException {
    try (Connection connection = connect(folder.resolve(name));
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
    return folder.resolve(name);
  }

  private static Connection connect(Path file) throws SQLException {
    return new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
  }
}
