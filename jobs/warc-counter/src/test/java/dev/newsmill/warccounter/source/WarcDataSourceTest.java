package dev.newsmill.warccounter.source;

import static dev.newsmill.testing.Warcs.bytes;
import static dev.newsmill.testing.Warcs.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarcDataSourceTest {
  static final String STORY =
      """
      <html lang=en><title>Ferry returns | Harbour News</title>
      <meta property=article:published_time content=2020-08-01T06:30:00+02:00>
      <meta name=author content="Ada Quill">
      <article><h1>Ferry returns</h1>
      <p>The ferry went back into service on Saturday, after the harbour board had agreed to pay for a new engine.
      <p>Passengers, who had waited since March for the crossing, said that they were glad of it.</article>
      """;

  @TempDir Path folder;
  private final SparkSession spark = LocalSpark.session().newSession();

  private String write(String name, byte[]... records) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(
        file, name.endsWith(".gz") ? Warcs.gzipEach(List.of(records)) : Warcs.join(records));
    return file.toString();
  }

  private DataFrameReader warc() {
    return spark.read().format("warc");
  }

  private static List<String> strings(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  /** Runs a query, and gives some metrics of its scan. */
  private static List<Long> metrics(Dataset<Row> query, String... names) {
    query.collectAsList();
    SparkPlan scan =
        query.queryExecution().executedPlan().find(plan -> plan instanceof BatchScanExec).get();
    return Stream.of(names).map(name -> scan.longMetric(name).value()).toList();
  }

  @Test
  void givesEveryColumnInAnyTimeZone() throws IOException {
    spark.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    spark.conf().set("spark.sql.ansi.enabled", true);
    Dataset<Row> pages = warc().load(write("a.warc.gz", page("https://WWW.A.example/f", STORY)));
    assertThat(pages.columns())
        .containsExactly("url", "host", "captured", "title", "text", "html", "article");
    Row row = pages.first();
    assertThat(row.getString(1)).isEqualTo("www.a.example");
    assertThat(row.getTimestamp(2).toInstant()).isEqualTo(Warcs.DATE);
    assertThat(row.getString(3)).isEqualTo("Ferry returns | Harbour News");
    assertThat(row.getString(4)).startsWith("Ferry returns The ferry").endsWith("glad of it.");
    assertThat(row.getString(5)).isEqualTo(STORY);
    assertThat(
            strings(
                pages.selectExpr(
                    "article.kind",
                    "article.authors[0]",
                    "string(article.published)",
                    "article.title",
                    "article.truncated",
                    "article.error")))
        .containsExactly("article|Ada Quill|2020-08-01 13:30:00|Ferry returns|false|null");
  }

  @Test
  void onlyPagesAreRowsAndEachIsDecoded() throws IOException {
    String file =
        write(
            "a.warc",
            Warcs.response(
                "http://a.example/404",
                Warcs.DATE,
                "404 No",
                "Content-Type: text/html",
                bytes("<p>x")),
            Warcs.response(
                "http://a.example/png",
                Warcs.DATE,
                "200 OK",
                "Content-Type: image/png",
                bytes("x")),
            Warcs.response(
                "http://a.example/1",
                Warcs.DATE,
                "200 OK",
                "Content-Type: text/html; charset=windows-1251",
                "<p>Паром\n  идёт".getBytes(Charset.forName("windows-1251"))),
            Warcs.record(
                "conversion", "http://a.example/2", Warcs.DATE, "text/plain", bytes("One\nTwo")));
    assertThat(strings(warc().load(file).select("title", "text", "html")))
        .containsExactly("null|Паром идёт|<p>Паром\n  идёт", "null|One\nTwo|null");
  }

  @Test
  void computesOnlyWhatTheQueryNeeds() throws IOException {
    spark.conf().set("spark.sql.adaptive.enabled", false);
    Dataset<Row> pages =
        warc()
            .load(
                write(
                    "a.warc",
                    page("http://a.example/", STORY),
                    page("http://b.example/", "<p>Bus")));
    String[] work = {"pages", "parsed_pages", "extracted_pages"};
    assertThat(metrics(pages.selectExpr("count(*)"), work)).containsExactly(2L, 0L, 0L);
    assertThat(metrics(pages.select("url", "html"), work)).containsExactly(2L, 0L, 0L);
    assertThat(metrics(pages.select("text", "title"), work)).containsExactly(2L, 2L, 0L);
    assertThat(metrics(pages.select("article.body"), work)).containsExactly(2L, 0L, 2L);
    assertThat(metrics(pages.where("text LIKE '%ferry%'").select("article"), work))
        .containsExactly(2L, 2L, 1L);
    assertThat(metrics(pages.where("host = 'b.example'").select("text"), work))
        .containsExactly(2L, 1L, 0L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          text LIKE '%Bus%'                               | b.example
          text NOT LIKE '%Bus%'                           | a.example
          title LIKE 'Ferry%' AND url LIKE '%example/'    | a.example
          host IN ('b.example', 'c.example', NULL)        | b.example
          title IS NULL OR text LIKE '%tram%'             | b.example
          article.title = 'Ferry returns'                 | a.example
          """)
  void aFilterKeepsItsMeaning(String condition, String host) throws IOException {
    String file =
        write("a.warc", page("http://a.example/", STORY), page("http://b.example/", "<p>Bus"));
    assertThat(strings(warc().load(file).where(condition).select("host"))).containsExactly(host);
  }

  @Test
  void readsPathsFoldersAndGlobsOnceAndPacksSmallFiles() throws IOException {
    String a = write("one/a.warc", page("http://a.example/", "a"));
    write("one/deep/b.warc.gz", page("http://b.example/", "b"));
    write("one/_hidden.warc", page("http://hidden.example/", "h"));
    write("two/c.warc", page("http://c.example/", "c"));
    Dataset<Row> pages = warc().load(folder + "/one", folder + "/t*/*.warc", a);
    assertThat(strings(pages.selectExpr("text", "substring_index(input_file_name(), '/', -1)")))
        .containsExactly("a|a.warc", "b|b.warc.gz", "c|c.warc");
    assertThat(pages.rdd().getNumPartitions()).isEqualTo(1);
  }

  @Test
  void aFileLargerThanASplitIsReadOnce() throws IOException {
    byte[] large = page("http://a.example/", "word ".repeat(1000));
    write("a.warc", large, large, large);
    write("b.warc", large);
    Dataset<Row> pages = warc().option("split-size", "1KiB").load(folder.toString());
    assertThat(pages.count()).isEqualTo(4);
    assertThat(pages.rdd().getNumPartitions()).isEqualTo(2);
  }

  @Test
  void takesTheJobsSettingsAsOptions() throws IOException {
    String file =
        write(
            "a.warc",
            page("http://a.example/old", "2019-01-01T00:00:00Z", "old"),
            page("http://a.example/large", "x".repeat(2000)),
            page("http://b.example/", "other site"),
            Warcs.response(
                "http://www.a.example/",
                Warcs.DATE,
                "200 OK",
                "Content-Type: text/html; charset=latin1",
                bytes("Fähre")));
    DataFrameReader reader =
        warc()
            .option("site", "a.example,c.example")
            .option("from", "2020-01-01")
            .option("maxPageSize", "1KiB");
    assertThat(strings(reader.load(file).select("text"))).containsExactly("Fähre");
    assertThat(strings(reader.option("trust-charset", true).load(file).select("text")))
        .containsExactly("FÃ¤hre");
  }

  @Test
  void damageIsSkippedAndToldOrFailsTheQuery() throws IOException {
    spark.conf().set("spark.sql.adaptive.enabled", false);
    byte[] first = page("http://a.example/", "a");
    String file = write("a.warc", first, bytes("junk\r\n"), page("http://b.example/", "b"));
    Dataset<Row> pages = warc().load(file).select("text");
    assertThat(metrics(pages, "pages", "skipped")).containsExactly(2L, 1L);
    assertThat(strings(warc().option("table", "skipped").load(file)))
        .containsExactly(
            "%s|%d|bytes that belong to no record; resumed at offset %d"
                .formatted(file, first.length, first.length + 6));
    assertThatThrownBy(() -> warc().option("on-error", "fail").load(file).count())
        .hasMessageContaining("Cannot read " + file + " at offset " + first.length);
  }

  @Test
  void aPageWithTooManyTagsIsARowOrNotWhateverTheColumns() throws IOException {
    String tags = "<br>".repeat(500_001);
    // The scanner leaves a page with a NUL to Jsoup, which must not be given this one.
    String file =
        write(
            "a.warc.gz",
            page("http://a.example/", tags + "end"),
            page("http://b.example/", "<p>a\0b" + tags));
    Dataset<Row> pages = warc().load(file);
    assertThat(pages.count()).isEqualTo(1);
    assertThat(strings(pages.select("text", "article.kind", "article.error")))
        .containsExactly("end|null|the page needs Jsoup, and has more than 500000 tags");
    assertThat(warc().option("table", "skipped").load(file).count()).isEqualTo(1);
  }

  @Test
  void servesSql() throws IOException {
    String file = write("a.warc", page("http://a.example/", "a"), page("http://b.example/", "b"));
    spark.sql(
        "CREATE TEMPORARY VIEW p USING warc OPTIONS (path '%s', site 'b.example')".formatted(file));
    assertThat(strings(spark.sql("SELECT text FROM p"))).containsExactly("b");
    spark.sql("SET spark.sql.catalog.warc = " + WarcCatalog.class.getName());
    assertThat(strings(spark.sql("SELECT text FROM warc.`%s`".formatted(file))))
        .containsExactly("a", "b");
  }

  @Test
  void aTablesOwnPropertiesAreNotTakenForOptions() {
    Map<String, String> ofCatalog =
        Map.of("provider", "warc", "owner", "ada", "path", "crawl", "option.maxPageSize", "1KiB");
    assertThat(WarcOptions.parse(ofCatalog).question().maxPageSize()).isEqualTo(1024);
  }

  @Test
  void usesTheSessionsHadoopSettings() throws IOException {
    write("a.warc", page("http://a.example/", "a"));
    spark.conf().set("fs.viewfs.mounttable.news.link./crawl", folder.toUri().toString());
    spark.conf().set("fs.viewfs.impl.disable.cache", true);
    // Spark tells no data source which session loads it, but makes it the active one for SQL.
    spark.sql("CREATE TEMPORARY VIEW p USING warc OPTIONS (path 'viewfs://news/crawl')");
    assertThat(strings(spark.sql("SELECT text FROM p"))).containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max-page-sise | 1MiB       | no option "max-page-sise". Did you mean max-page-size?
          header        | true       | Its options are site, from, until,
          max-page-size | huge       | Cannot use max-page-size = huge (an option of the warc format). Use a size
          table         | articles   | Use pages or skipped.
          site          | a.example/x| Give site a host name
          """)
  void aBadOptionIsRefused(String option, String value, String message) {
    assertThatThrownBy(() -> warc().option(option, value).load(folder.toString()))
        .hasMessageContaining(message);
  }

  @Test
  void aBadInputIsRefusedAtOnce() throws IOException {
    assertThatThrownBy(() -> warc().load()).hasMessageContaining("needs a path");
    assertThatThrownBy(() -> warc().load(folder + "/none"))
        .hasMessageContaining("Nothing is at " + folder + "/none. Check the path");
    assertThatThrownBy(() -> warc().load(folder.toString()))
        .hasMessageContaining("There are no files");
    assertThatThrownBy(() -> warc().load("http://127.0.0.1/a.warc"))
        .hasMessageContaining("does not download");
    String file = write("a.warc", bytes("<html>Not found"));
    assertThatThrownBy(() -> warc().load(file))
        .hasMessageContainingAll("No record could be read from 1 file", "looks like an HTML");
    assertThat(warc().option("table", "skipped").load(file).count()).isEqualTo(1);
    assertThatThrownBy(() -> warc().schema("url STRING").load(file))
        .hasMessageContaining("does not support user-specified schema");
  }
}
