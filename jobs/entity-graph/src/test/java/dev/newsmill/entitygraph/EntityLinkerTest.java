package dev.newsmill.entitygraph;

import static dev.newsmill.testing.NotebookSession.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.NotebookSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The library, in a session with Kryo and ANSI mode that must be left as it was. */
class EntityLinkerTest {
  /** Indexed as the class loads, and so before Kryo's session takes the place of the commands'. */
  private static final Path INDEX = Detroit.INDEX;

  @RegisterExtension static final NotebookSession NOTEBOOK = new NotebookSession();

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final EntityLinker linker = new EntityLinker(INDEX.toString()).onWarning(warnings::add);

  @Test
  void givesTheTablesOfTheCommand() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("news.jsonl"),
            """
            {"id": "a", "body": "😀 They saw Jimmy Hoffa in Detroit with Ada Quill. Hoffa left."}
            {"id": "b", "body": "In Detroit, the FBI sought Jimmy Hoffa."}
            {"id": "c", "title": "A probe passed Venus", "summary": "It flew on to Mercury."}
            {"id": "d", "body": "nothing happened."}
            """);
    Run run = Run.graph(INDEX, folder.resolve("out"), "--input", input, "--hops", 2);
    Dataset<Row> articles = NOTEBOOK.spark().read().json(input.toString());
    linker.hops(2);

    assertSame(linker.link(articles), run, "mentions", 9);
    assertSame(linker.nodes(articles), run, "nodes.csv", 6);
    assertSame(linker.edges(articles), run, "edges.csv", 7);
  }

  @Test
  void offsetsCutTheSurfaceFromTheBodyAsItWasGiven() {
    String body =
        "  😀😀 <p>fish &amp; chips</p>\r\n\r\n\r\nare sold in Detroit  and 🚀 on Venus. ";
    Dataset<Row> articles =
        NOTEBOOK
            .spark()
            .createDataFrame(
                List.of(RowFactory.create("a", body)),
                StructType.fromDDL("id string, body string"));

    Dataset<Row> mentions = linker.link(articles);

    assertThat(mentions.schema().simpleString())
        .isEqualTo("struct<id:string,start:bigint,end:bigint,surface:string,title:string>");
    assertThat(mentions.collectAsList())
        .map(row -> body.substring((int) row.getLong(1), (int) row.getLong(2)))
        .containsExactly("Detroit", "Venus");
    Dataset<Row> cutInSql =
        mentions
            .join(articles, "id")
            .selectExpr(
                "decode(substring(encode(body, 'UTF-16BE'), 2 * start + 1, 2 * (`end` - start)), 'UTF-16BE')");
    assertThat(cutInSql.as(Encoders.STRING()).collectAsList())
        .containsExactlyInAnyOrder("Detroit", "Venus");
  }

  @Test
  void aGraphThatIsCutWarnsAndPrintsNothing() {
    // Enough articles in one partition to be shuffled into several tasks.
    Dataset<Row> articles =
        NOTEBOOK
            .spark()
            .range(0, 2100, 1, 1)
            .selectExpr(
                "id", "if(id % 3 = 0, 'they went to Venus.', 'they went to Detroit.') body");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    Dataset<Row> nodes;
    try (PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      nodes = linker.maxNodes(1).nodes(articles);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }

    assertThat(rows(nodes.select("Label", "Mentions")))
        .containsExactly("{\"Label\":\"Detroit\",\"Mentions\":1400}");
    assertThat(warnings)
        .containsExactly(
            "The graph has only the 1 most mentioned of 2 entities. Raise the option max-nodes for more.");
    assertThat(printed.toString(UTF_8)).isEmpty();
  }

  @Test
  void articlesWithoutANameGiveNoRowsAndAWarning() {
    Dataset<Row> mentions = linker.link(sql("SELECT 1 id, 'nothing happened.' body"));

    assertThat(rows(mentions)).isEmpty();
    assertThat(warnings).singleElement().asString().startsWith("No name was linked to a page.");
  }

  @Test
  void aWrongIndexFailsBeforeAnyArticleIsRead() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");
    Path foreign = Files.createDirectory(folder.resolve("foreign"));
    Files.writeString(foreign.resolve("index.json"), "{\"pages\": []}");
    Path partial = copyOfTheIndex();
    Files.delete(partial.resolve("names/part-00001.parquet"));

    assertRefused(folder.resolve("missing"), "There is no index at " + folder.resolve("missing"));
    assertRefused(file, "There is no index at " + file);
    assertRefused(INDEX.resolve("names"), "There is no index at");
    assertRefused(foreign, "index.json is missing or damaged");
    assertRefused(partial, "names/part-00001.parquet is missing or damaged");
  }

  @Test
  void damageThatOnlyATaskFindsIsAClearErrorAtTheCall() throws IOException {
    Path index = copyOfTheIndex();
    Files.writeString(index.resolve("names/part-00000.parquet"), "not Parquet");
    Files.writeString(index.resolve("names/part-00001.parquet"), "not Parquet");
    Dataset<Row> articles = sql("SELECT 1 id, 'they went to Detroit.' body");

    assertThatThrownBy(() -> new EntityLinker(index.toString()).link(articles))
        .isInstanceOf(UserError.class)
        .hasMessageEndingWith("is missing or damaged. Copy the index again, or make a new one.");
  }

  @Test
  void hasNoOptionThatReachesTheNetwork() {
    assertThatThrownBy(() -> linker.option("search-api", "http://127.0.0.1/w/api.php"))
        .hasMessageStartingWith("EntityLinker has no option search-api.");
  }

  private static void assertSame(Dataset<Row> result, Run run, String table, int size)
      throws IOException {
    Dataset<Row> written =
        NOTEBOOK
            .spark()
            .read()
            .schema(result.schema())
            .option("header", true)
            .csv(run.output().resolve(table).toString());
    assertThat(result.columns()).containsExactlyElementsOf(run.rows(table).get(0).keySet());
    assertThat(rows(result)).isEqualTo(rows(written)).hasSize(size);
  }

  private static void assertRefused(Path index, String message) {
    Dataset<Row> unreadable = sql("SELECT 1 id, cast(raise_error('was read') AS string) body");
    assertThatThrownBy(() -> new EntityLinker(index.toString()).link(unreadable))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(message);
  }

  private Path copyOfTheIndex() throws IOException {
    Path copy = folder.resolve("copy");
    FileUtils.copyDirectory(INDEX.toFile(), copy.toFile());
    return copy;
  }

  private static Dataset<Row> sql(String query) {
    return NOTEBOOK.spark().sql(query);
  }
}
