package dev.newsmill.launcher;

import static dev.newsmill.launcher.Newsmill.CRAWL;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.settings.Schema;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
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
  void theDemoRunsThroughASymlinkAndShowReadsItsOutput() throws Exception {
    Files.createSymbolicLink(folder.resolve("nm"), Path.of(Newsmill.SCRIPT));

    Newsmill.Ended demo = newsmill.shell("./nm demo --output 'my demo'").succeeded();

    assertThat(demo.out())
        .contains(
            "Pages read:    48", "covid: 11 related pages", "my demo/warc-counter/report.html");
    assertThat(demo.out()).contains("5 topics in 48 articles", "my demo/lda-trends/report.html");
    assertThat(demo.out())
        .contains("Indexed valleywiki: 47 articles", "The graph of 48 articles has");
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
        .hasLineCount(49);
    assertThat(newsmill.run("show", output, "pages", "--rows", "0").succeeded().out())
        .startsWith("url ")
        .contains("COVID-19 fills the wards")
        .hasLineCount(1 + 12 + 17);
    assertThat(newsmill.run("show", output, "page").error())
        .contains("There is no table page. Use one of terms,");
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
