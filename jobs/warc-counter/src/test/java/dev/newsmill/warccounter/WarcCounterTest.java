package dev.newsmill.warccounter;

import static dev.newsmill.testing.Warcs.DATE;
import static dev.newsmill.testing.Warcs.bytes;
import static dev.newsmill.testing.Warcs.gzip;
import static dev.newsmill.testing.Warcs.gzipEach;
import static dev.newsmill.testing.Warcs.page;
import static dev.newsmill.testing.Warcs.record;
import static dev.newsmill.testing.Warcs.response;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.holdenkarau.spark.testing.JavaDatasetSuiteBase;
import dev.newsmill.testing.LocalSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarcCounterTest {
  private static final String HTML = "Content-Type: text/html";

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeACrawl() throws IOException {
    input = Files.createDirectory(folder.resolve("in"));
    Files.write(
        input.resolve("a.warc.gz"),
        gzipEach(
            List.of(
                page(
                    "https://a.example/1",
                    "2020-03-01T23:00:00Z",
                    "<p>COVID-19, covid<script>covid</script> and AI"),
                page(
                    "https://a.example/2",
                    "2020-03-02T00:00:00Z",
                    "<title>=Covid news</title><p>Nothing"),
                page("https://b.example/covid_19", "2020-05-05T00:00:00Z", "<p>Nothing"),
                page("https://b.example/beer", "2020-05-06T00:00:00Z", "<p>Corona"),
                record(
                    "conversion",
                    "https://c.example/",
                    "2020-05-07T00:00:00Z",
                    "text/plain",
                    bytes("<AI> ai")))));
  }

  private CounterRun run(String... options) throws IOException {
    return CounterRun.of(input, folder.resolve("out"), options);
  }

  @Test
  void writesTheTablesAndPrintsTheTotals() throws IOException {
    CounterRun run = run("--terms", "covid,COVID-19,(corona),sars", "--terms", "tech=ai");

    assertThat(run.lines("terms.csv"))
        .containsExactly(
            "group,term,occurrences,pages",
            "covid,covid,1,1",
            "covid,COVID-19,1,1",
            "covid,corona,1,1",
            "covid,sars,0,0",
            "tech,ai,3,2");
    assertThat(run.lines("timeline.csv"))
        .containsExactly(
            "period,group,pages,related_pages,share,occurrences",
            "2020-03-01,covid,2,2,1.0,2",
            "2020-03-01,tech,2,1,0.5,1",
            "2020-05-01,covid,3,1,0.3333333333333333,1",
            "2020-05-01,tech,3,1,0.3333333333333333,2");
    assertThat(run.lines("hosts.csv"))
        .containsExactly(
            "group,host,pages,related_pages",
            "covid,a.example,2,2",
            "covid,b.example,2,1",
            "covid,c.example,1,0",
            "tech,a.example,2,1",
            "tech,c.example,1,1",
            "tech,b.example,2,0");
    assertThat(run.lines("skipped.csv")).containsExactly("file,offset,reason");
    assertThat(run.screen().out())
        .contains(
            "Pages read:    5, from 1 file",
            "Pages related: 4 (80.0%)",
            "covid: 3 related pages (60.0%), 3 occurrences")
        .containsPattern("\\(corona\\) +1 +1");
    assertThat(run.screen().err()).doesNotContain("Warning");
    new JavaDatasetSuiteBase()
        .assertDatasetEquals(
            LocalSpark.session()
                .sql(
                    """
                    VALUES ('https://a.example/1', NULL, 'covid', true, 2L, '{"covid":1,"COVID-19":1}'),
                      ('https://a.example/1', NULL, 'tech', true, 1L, '{"ai":1}'),
                      ('https://a.example/2', '=Covid news', 'covid', true, 0L, '{}'),
                      ('https://b.example/covid_19', NULL, 'covid', true, 0L, '{}'),
                      ('https://b.example/beer', NULL, 'covid', false, 1L, '{"corona":1}'),
                      ('https://c.example/', NULL, 'tech', true, 2L, '{"ai":2}')
                    """),
            run.parquet("pages")
                .selectExpr("url", "title", "group", "related", "occurrences", "to_json(counts)"));
  }

  @Test
  void datesAndWeeksAreInUtc() throws IOException {
    CounterRun run =
        run("--period", "week", "--from", "2020-03-01", "--until", "2020-05-05", "--format", "csv");
    assertThat(run.lines("timeline.csv"))
        .endsWith("2020-02-24,covid,1,1,1.0,2", "2020-03-02,covid,1,1,1.0,0")
        .hasSize(3);
    assertThat(run.count("outside_dates")).isEqualTo(3);
    assertThat(run.lines("pages/part-00000.csv"))
        .startsWith("url,host,title,captured,group,related,occurrences,counts")
        .endsWith(
            "https://a.example/2,a.example,'=Covid news,2020-03-02T00:00:00Z,covid,true,0,{}");
  }

  @Test
  void everyRecordIsAccountedForAndBadInputCostsOnlyItself() throws IOException {
    byte[] bomb =
        response(
            "https://d.example/bomb",
            DATE,
            "200 OK",
            HTML + "\r\nContent-Encoding: gzip",
            gzip(new byte[9000]));
    Files.write(
        input.resolve("b.warc.gz"),
        gzipEach(
            List.of(
                bomb,
                response("https://d.example/huge", DATE, "200 OK", HTML, new byte[1 << 20]),
                response(
                    "https://d.example/film",
                    DATE,
                    "200 OK",
                    "Content-Type: video/mp4",
                    new byte[1 << 20]),
                response("https://d.example/gone", DATE, "404 Not Found", HTML, bytes("covid")),
                record("response", "dns:d.example", DATE, "text/dns", bytes("covid")),
                record(
                    "revisit",
                    "https://d.example/",
                    DATE,
                    "application/http",
                    bytes("HTTP/1.1 200 OK")),
                page("https://d.example/undated", "never", "covid"))));
    Files.writeString(input.resolve("c.warc.gz"), "<h1>Slow down</h1>");
    Files.createSymbolicLink(input.resolve("d.warc.gz"), folder.resolve("gone"));

    CounterRun run = run("--set", "max-page-size=8KiB");

    assertThat(run.summary().get("counts").toString().replace("\"", ""))
        .startsWith(
            "{files:4,unreadable_files:2,records:12,responses:10,pages:6,related_pages:4,other_records:1,other_sites:0,not_http:1,"
                + "not_status_200:1,not_html:1,outside_dates:0,no_date:0,unreadable_pages:2,undated_pages:1,partial_pages:0,"
                + "wrong_charset_pages:0,text_pages:1,candidate_pages:0,non_article_pages:0,skipped:4");
    List<String> skipped = run.lines("skipped.csv");
    assertThat(skipped.get(2))
        .startsWith(
            input + "/b.warc.gz," + gzip(bomb).length + ",the page is larger than 8192 bytes");
    assertThat(skipped.get(3)).startsWith(input + "/c.warc.gz,0,").contains("an error page");
    assertThat(skipped.get(4)).startsWith(input + "/d.warc.gz,0,the file cannot be opened");
    assertThat(run.screen().err())
        .contains(
            "Warning: Skipped 4 parts of the input", "leaves out 1 page with no readable date");
  }

  @Test
  void noReadableInputIsAnErrorThatLeavesTheOldOutput() throws IOException {
    List<String> before = run().lines("terms.csv");
    Files.writeString(input.resolve("a.warc.gz"), "<h1>Slow down</h1>");
    assertThatThrownBy(this::run)
        .hasMessageContainingAll(
            "No record could be read from 1 file", "a.warc.gz", "an error page");
    assertThat(Files.readAllLines(folder.resolve("out/terms.csv"))).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
  }

  @Test
  void jsoupGivesWhatTheScannerGivesAndTakesThePagesThatItLeaves() throws IOException {
    Files.write(
        input.resolve("b.warc"), page("https://d.example/", "<p>co\0vid <plaintext><b>covid"));
    CounterRun scanner = run();
    assertThat(scanner.count("jsoup_pages")).isEqualTo(1);
    assertThat(scanner.lines("terms.csv")).contains("covid,covid,3,2");
    CounterRun jsoup = CounterRun.of(input, folder.resolve("jsoup"), "--set", "text-engine=jsoup");
    assertThat(jsoup.count("jsoup_pages")).isEqualTo(5);
    assertThat(jsoup.results())
        .usingRecursiveComparison()
        .ignoringFields("counts")
        .isEqualTo(scanner.results());
  }

  @Test
  void withNoMatchThePagesTableIsEmptyButReadable() throws IOException {
    CounterRun run = run("--terms", "absent");
    assertThat(run.parquet("pages").columns()).hasSize(8);
    assertThat(run.parquet("pages").count()).isZero();
    assertThat(run.summary().get("settings").get("terms")).hasToString("[\"absent\"]");
  }
}
