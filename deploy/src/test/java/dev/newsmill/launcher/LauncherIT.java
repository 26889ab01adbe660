package dev.newsmill.launcher;

import static dev.newsmill.launcher.Newsmill.CRAWL;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.settings.Schema;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherIT {
  @TempDir Path folder;
  private Newsmill newsmill;

  @BeforeEach
  void enterTheFolder() {
    newsmill = new Newsmill(folder);
  }

  private JsonNode summary(String output) throws IOException {
    return Json.MAPPER.readTree(folder.resolve(output).resolve("summary.json").toFile());
  }

  @Test
  @LongTest
  void theDemoRunsThroughASymlinkAndShowReadsItsOutput() throws Exception {
    Files.createSymbolicLink(folder.resolve("nm"), Path.of(Newsmill.SCRIPT));

    Newsmill.Ended demo = newsmill.shell("./nm demo --output 'my demo'").succeeded();

    assertThat(demo.out())
        .contains(
            "Pages read:    48", "covid: 11 related pages", "my demo/warc-counter/report.html");
    assertThat(demo.out()).contains("7 topics in 630 articles", "my demo/lda-trends/report.html");
    assertThat(demo.out())
        .contains("Indexed valleywiki: 47 articles", "The graph of 630 articles has");
    assertThat(demo.err())
        .startsWith("Scanning 1 file\nReading 1 file\n")
        .doesNotContain("WARN", "Warning");
    String output = "my demo/warc-counter";
    assertThat(newsmill.run("show", output).succeeded().out())
        .containsPattern("records +48")
        .contains("Tables: terms,");
    assertThat(newsmill.run("show", output, "timeline", "--rows", "1", "--json").succeeded().out())
        .startsWith(
            "{\"period\":\"2023-01-01\",\"group\":\"covid\",\"pages\":6,\"related_pages\":4,\"share\":0.66")
        .hasLineCount(1);
    assertThat(
            newsmill.run("show", "my demo/lda-trends", "article_sheet", "--csv").succeeded().out())
        .startsWith("id,topic,label,weight,title,published,url,source,section\n")
        .hasLineCount(1 + 630);
    assertThat(newsmill.run("show", output, "pages", "--rows", "0").succeeded().out())
        .startsWith("url ")
        .contains("COVID-19 fills the wards")
        .hasLineCount(1 + 12 + 17);
    assertThat(newsmill.run("show", output, "page").error())
        .contains("There is no table page. Use one of terms,");
    Path index = folder.toRealPath().resolve("my demo/index.html");
    assertThat(demo.out()).endsWith(": " + index + "\n");
    assertTheDemosTrends(Results.of(folder.resolve("my demo/lda-trends")));
    assertTheDemosStories(Results.of(folder.resolve("my demo/similarity")));
    assertTheDemosIndex(index);
  }

  private static void assertTheDemosTrends(Results results) {
    List<String> labels =
        results.tables().get("topics").stream()
            .sorted(Comparator.comparingInt(row -> row.get("topic").asInt()))
            .map(row -> row.get("label").asText())
            .toList();
    assertThat(results.tables().get("trends"))
        .map(row -> row.get("trend").asText() + ": " + labels.get(row.get("topic").asInt()))
        .anyMatch(it -> it.matches("rising: .*chatbot.*"))
        .anyMatch(it -> it.matches("rising: .*ferry.*"))
        .anyMatch(it -> it.matches("falling: .*covid.*"))
        .anyMatch(it -> it.matches("steady: .*league.*"));
    assertThat(results.tables().get("bursts"))
        .map(row -> row.get("term").asText() + " " + row.get("peak").asText())
        .contains(
            "flood 2023-03-01",
            "jury 2023-06-01",
            "wildfire 2023-08-01",
            "aground 2023-10-01",
            "strike 2023-11-01");
    assertThat(results.tables().get("words_by"))
        .map(row -> row.get("value").asText() + " " + row.get("word").asText())
        .contains("ledger.example ai", "harbour-post.example ferry", "touchline.example league");
    assertThat(results.column("term_timeline", "group")).containsOnly("covid", "ai", "strike");
  }

  private static void assertTheDemosStories(Results results) {
    // events.txt has 140 events, of which a few follow on from each other.
    assertThat(results.counts().get("stories")).isBetween(130L, 140L);
    assertThat(results.tables().get("stories"))
        .filteredOn(story -> story.get("words").toString().contains("aground"))
        .singleElement()
        .satisfies(
            story -> {
              assertThat(story.get("first").asText()).startsWith("2023-10-19");
              assertThat(story.get("articles").asInt()).isEqualTo(10);
              assertThat(story.get("sources")).hasSize(4);
            });
  }

  private static void assertTheDemosIndex(Path index) throws IOException {
    Document page = Jsoup.parse(index);
    assertThat(page.select("header").text()).contains("Everything here is invented");
    assertThat(page.select("section").eachAttr("id"))
        .containsExactly("lda-trends", "similarity", "entity-graph", "warc-counter", "wiki-index");
    // A highlight is found by its heading, and a renamed one would go missing without an error.
    assertThat(page.select("section"))
        .map(step -> step.select(".finding").size())
        .containsExactly(4, 2, 2, 1, 1);
    assertThat(page.select("#lda-trends .trends tr:has(.rising)").text()).contains("chatbot");
    assertThat(page.select("#lda-trends [data-headline-store]")).hasSize(1);
    assertThat(page.select("#similarity .coverage > li")).hasSize(3);
    assertThat(page.select("#similarity code").text())
        .contains("deploy/newsmill similarity --input ", " --stories ")
        .endsWith(" --output 'my demo/similarity'");
    assertThat(page.select("a:not([href^=#]):not([href*=.example/])").eachAttr("href"))
        .hasSize(3 * 5)
        .allSatisfy(link -> assertThat(index.resolveSibling(link)).isRegularFile());
    assertThat(page.select("[src]")).isEmpty();
  }

  @Test
  void theDemoKeepsAnIndexPageThatIsNotItsOwn() throws Exception {
    Path own = Files.writeString(folder.resolve("index.html"), "My site");

    assertThat(newsmill.run("demo", "--output", ".").error())
        .contains("index.html, which it did not write");
    assertThat(own).hasContent("My site");
  }

  @Test
  void theDryRunPastesIntoAShellAndMemoryReachesTheDriver() throws Exception {
    Files.writeString(
        folder.resolve("my.conf"),
        "spark.driver-memory = 1g\nwarc-counter.terms = [\"é=it's,$5\"]");
    String command =
        newsmill
            .with("LC_ALL", "C")
            .run(
                "warc-counter",
                "--input",
                CRAWL,
                "--output",
                "out `x`",
                "--config",
                "my.conf",
                "--set",
                "spark.driver-memory=704m",
                "--dry-run")
            .succeeded()
            .out();
    assertThat(folder.toFile().list()).containsExactly("my.conf");

    assertThat(newsmill.shell(command).succeeded().err()).doesNotContain("INFO");

    JsonNode summary = summary("out `x`");
    assertThat(summary.at("/runtime/driver_heap_mb").asInt()).isBetween(600, 704);
    assertThat(summary.at("/settings/terms/0").asText()).isEqualTo("é=it's,$5");
  }

  @Test
  void oneFileServesAllJobsAndOnlyTheLauncherKnowsTheOthersKeys() throws Exception {
    Files.writeString(folder.resolve("all.conf"), "similarity.tpo = 3\nwarc-counter.perod = day");
    String options = " --config all.conf --input a --output b";

    assertThat(newsmill.line("warc-counter" + options).error())
        .contains("Did you mean similarity.top?");
    assertThat(
            newsmill
                .running(Newsmill.HOME.resolve("deploy/runtime/spark/bin/spark-submit"))
                .line(
                    "{}" + options,
                    Newsmill.HOME.resolve("jobs/warc-counter/target/newsmill-warc-counter.jar"))
                .err())
        .contains("Did you mean warc-counter.period?");
  }

  @Test
  void noHelpTypesADefaultThatItIsGiven() throws Exception {
    for (String job : Schema.jobs()) {
      String help = newsmill.line(job + " --help").succeeded().out().replaceAll("\\s+", " ");
      assertThat(help).contains("; parquet by default.");
      assertThat(help.split(" --", -1))
          .noneMatch(option -> option.matches("(?i).*default.*by default.*"));
    }
  }

  @Test
  void anAsciiLocaleSpoilsNothingAndTheEventLogIsWritten() throws Exception {
    Newsmill.Ended run =
        newsmill
            .with("LC_ALL", "C")
            .run(
                "warc-counter",
                "--input",
                CRAWL,
                "--output",
                "kimenő",
                "--terms",
                "疫苗=flood",
                "--set",
                "spark.event-log=my events")
            .succeeded();
    assertThat(run.out()).contains("疫苗: ");
    assertThat(folder.resolve("my events").toFile().list())
        .contains(summary("kimenő").at("/runtime/application_id").asText());
    assertThat(summary("kimenő").at("/runtime/driver_heap_mb").asInt()).isBetween(1800, 2048);
  }

  @Test
  void aRunThatStartsNoSparkSessionStillDescribesItsRuntime() throws Exception {
    String articles = Newsmill.HOME.resolve("deploy/samples/articles.jsonl").toString();
    newsmill.run("similarity", "--input", articles, "--output", "similar").succeeded();

    JsonNode runtime = summary("similar").get("runtime");
    assertThat(runtime.get("spark").asText()).matches("\\d+\\.\\d+\\.\\d+");
    assertThat(runtime.get("master").asText()).isEqualTo("local[*]");
    assertThat(runtime.get("application_id").asText()).isEmpty();
    assertThat(runtime.get("spark_start_seconds").asDouble(-1)).isZero();
  }

  @Test
  @LongTest
  void afterKill9TheSameCommandGoesOnAndGivesTheSameResult() throws Exception {
    String[] args = {
      "warc-counter", "--input", CRAWL, "--output", "out", "--set", "split-size=1KiB"
    };
    Process killed = newsmill.command(args).start();
    while (killed.isAlive() && receipts() < 3) {
      Thread.sleep(5);
    }
    List<ProcessHandle> driver = killed.descendants().toList();
    assertThat(Sockets.listening(driver))
        .isNotEmpty()
        .allMatch(address -> address.startsWith("127.0.0.1:"));
    driver.forEach(ProcessHandle::destroyForcibly);
    killed.waitFor();
    assertThat(folder.resolve("out")).doesNotExist();

    Newsmill.Ended resumed = newsmill.run(args).succeeded();

    assertThat(resumed.err()).containsPattern("Kept [1-9]\\d* of \\d+ batches");
    assertThat(resumed.out()).contains("Pages read:    48", "covid: 11 related pages");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  private long receipts() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".receipt")).count();
    } catch (UncheckedIOException e) {
      return 0; // A file was renamed during the walk.
    }
  }

  @Test
  void withoutLibdeflateABombIsSkippedInASmallHeapAndTheRestIsCounted() throws Exception {
    byte[] zeros = Warcs.gzip(new byte[64 << 20]);
    byte[] bomb = Warcs.join(Stream.generate(() -> zeros).limit(40).toArray(byte[][]::new));
    Files.write(
        folder.resolve("in.warc.gz"),
        Warcs.gzipEach(
            List.of(
                Warcs.response(
                    "https://a.example/",
                    Warcs.DATE,
                    "200 OK",
                    "Content-Type: text/html\r\nContent-Encoding: gzip",
                    bomb),
                Warcs.page("https://b.example/", "covid"))));

    Newsmill.Ended run =
        newsmill
            .with("SPARK_SUBMIT_OPTS", "-Dos.arch=unheard-of")
            .run(
                "warc-counter",
                "--input",
                "in.warc.gz",
                "--output",
                "out",
                "--format",
                "csv",
                "--set",
                "spark.driver-memory=512m",
                "--set",
                "spark.conf.spark.io.compression.codec=lzf")
            .succeeded();

    assertThat(run.out()).contains("Pages related: 1 (100.0%)");
    assertThat(run.err()).contains("libdeflate does not load here", "Skipped 1 part");
  }

  @Test
  void theDryRunMasksSecrets() throws Exception {
    String secret = "spark.conf.spark.hadoop.fs.s3a.secret.key=hunter2";
    assertThat(
            newsmill
                .run(
                    "warc-counter",
                    "--input",
                    "http://localhost/a.warc?a=b&Signature=hunter2",
                    "--output",
                    "b",
                    "--set",
                    secret,
                    "--dry-run")
                .succeeded()
                .out())
        .contains("fs.s3a.secret.key=***")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          warc-conter|Did you mean warc-counter?
          warc-counter --input a|Add --output DIR
          warc-counter --output b|Add --input
          warc-counter --input a --output b --profile prod|There is no profile prod
          warc-counter --input a --output b --profile yarn|HADOOP_CONF_DIR is not set
          warc-counter --input a --output b --config none.conf|There is no file none.conf
          warc-counter --input a --output b --set spark.driver-memory=4|as in 1536m or 2g
          warc-counter --input a --output b --set spark.conf.spark.driver.memory=4g|Set that instead
          warc-counter --input a --output b --principal me|A principal and a keytab go together
          warc-counter --input a --output b --principal me --keytab none|Name a file on this machine
          warc-counter --input a --output b --conf spark.a|Write NAME=VALUE
          warc-counter --input a --output b --profile yarn --set spark.event-log=/e|as in hdfs:///spark-logs
          warc-counter --input a --output b|Nothing is at
          show|Missing required parameter
          sandbox env|The sandbox is not up
          """)
  void aMistakeIsOneLine(String args, String message) throws Exception {
    assertThat(newsmill.with("NEWSMILL_SANDBOX_DIR", folder).run(args.split(" ", -1)).error())
        .contains(message)
        .hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnusableJavaOrSparkIsNamedWithWhatToInstall() throws Exception {
    Newsmill.script(folder.resolve("java8/bin/java"), "echo 'openjdk version \"1.8.0_402\"' >&2");
    Newsmill.script(folder.resolve("spark/bin/spark-submit"), "exit 9");
    Files.createFile(
        Files.createDirectory(folder.resolve("spark/jars")).resolve("spark-core_2.12-3.3.1.jar"));

    assertThat(newsmill.with("JAVA_HOME", folder.resolve("java8")).run("demo").error())
        .contains("is Java 8", "Install a JDK 17");
    assertThat(newsmill.with("SPARK_HOME", folder.resolve("spark")).run("demo").error())
        .contains("is Spark 3.3, and newsmill needs 3.5 or 4");
    assertThat(newsmill.with("SPARK_HOME", folder).run("demo").error())
        .contains("Point SPARK_HOME at Spark 3.5 or 4");
  }

  @Test
  void noJarHoldsAClassThatSparkShips() throws IOException {
    Set<String> sparks = new HashSet<>();
    try (Stream<Path> jars =
        Files.list(Newsmill.HOME.resolve("deploy/runtime/spark/target/jars"))) {
      for (Path jar : jars.toList()) {
        sparks.addAll(classes(jar));
      }
    }
    assertThat(sparks).contains("org/apache/commons/lang3/StringUtils.class");
    for (String job : Schema.jobs()) {
      List<String> own =
          classes(Newsmill.HOME.resolve("jobs/" + job + "/target/newsmill-" + job + ".jar"));
      assertThat(own).contains("dev/newsmill/shaded/org/apache/commons/lang3/StringUtils.class");
      assertThat(own.stream().filter(sparks::contains)).as(job).isEmpty();
    }
  }

  private static List<String> classes(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
    }
  }
}
