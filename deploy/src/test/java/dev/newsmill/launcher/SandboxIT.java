package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowReader;
import dev.newsmill.table.Table;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TinyModel;
import dev.newsmill.testing.Warcs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * The shaded jars on a real HDFS, YARN and Solr. One class holds all such tests, to share one
 * sandbox; {@link SecureSandboxIT} has those that need Kerberos.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SandboxIT {
  private static final String AWKWARD = "it's \"$HOME\" `id` \\n {{PWD}} <LOG_DIR> 100% 疫苗";

  @TempDir static Path folder;
  private static Cluster cluster;
  private static Newsmill newsmill;

  @BeforeAll
  static void up() throws Exception {
    cluster = Cluster.start(folder);
    newsmill = cluster.newsmill();
    Path crawl = Files.createDirectory(folder.resolve("local"));
    Files.copy(Path.of(Newsmill.CRAWL), crawl.resolve("samples.warc"));
    Files.write(
        crawl.resolve("more.warc.gz"),
        Warcs.gzip(Warcs.page("https://x.example/", "Koronavírus, koronavírusos")));
    Files.writeString(crawl.resolve("error.warc.gz"), "<h1>Slow down</h1>");
    cluster.put(crawl.toString(), "crawl");
  }

  @AfterAll
  static void down() throws Exception {
    cluster.stop();
  }

  private static String dfs(String... args) throws Exception {
    return newsmill
        .run(Stream.concat(Stream.of("sandbox", "dfs"), Stream.of(args)).toArray(String[]::new))
        .succeeded()
        .out();
  }

  @Test
  @LongTest
  @Order(1)
  void previewsAnArchiveOnHdfs() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(cluster.hdfs().create(cluster.path("news.zip")))) {
      zip.putNextEntry(new ZipEntry("articles.jsonl"));
      Files.copy(Path.of(Newsmill.ARTICLES), zip);
    }
    assertThat(newsmill.line("preview --profile yarn --input news.zip").succeeded().out())
        .contains("news.zip/articles.jsonl", "articles 48");
  }

  @Test
  @Order(1)
  void countsFromHdfsToHdfsInClusterModeWithEveryPortOnLoopback() throws Exception {
    Files.writeString(
        folder.resolve("job.conf"),
        "spark { driver-memory = 640m, executor-memory = 768m, executors = 1 }");
    cluster.put(folder.resolve("job.conf").toString(), "on-hdfs.conf");
    FutureTask<Newsmill.Ended> job =
        new FutureTask<>(
            () ->
                newsmill.run(
                    "warc-counter",
                    "--profile",
                    "yarn",
                    "--config",
                    "on-hdfs.conf",
                    "--queue",
                    "default",
                    "--input",
                    "crawl",
                    "--output",
                    "out",
                    "--terms",
                    AWKWARD + "=koronavírus*,coronavirus"));
    new Thread(job).start();
    Set<String> addresses = new HashSet<>();
    Set<String> commands = new HashSet<>();
    while (!job.isDone()) {
      List<ProcessHandle> all = cluster.processes();
      addresses.addAll(Sockets.listening(all));
      all.forEach(process -> process.info().commandLine().ifPresent(commands::add));
      Thread.sleep(500);
    }

    Newsmill.Ended ended = job.get().succeeded();
    assertThat(ended.err())
        .containsPattern("application_\\w+: SUCCEEDED")
        .contains("Warning: Skipped 1 part");
    assertThat(ended.out())
        .contains("Pages read:    49, from 3 files", AWKWARD + ": 4 related pages");
    String group = "\"" + AWKWARD.replace("\"", "\"\"") + "\"";
    assertThat(dfs("-cat", "out/terms.csv"))
        .isEqualTo(
            "group,term,occurrences,pages\n"
                + group
                + ",koronavírus*,2,1\n"
                + group
                + ",coronavirus,5,3\n");
    assertThat(commands)
        .anyMatch(Pattern.compile("-Xmx640m.*ApplicationMaster").asPredicate())
        .anyMatch(Pattern.compile("-Xmx768m.*-Dfrom.site=yes.*ExecutorBackend").asPredicate());
    // The daemons have 14 ports, or 16 with Solr; the rest are the driver's and the executor's.
    assertThat(addresses)
        .hasSizeGreaterThan(16)
        .allMatch(address -> address.startsWith("127.0.0.1:"));
  }

  @Test
  @LongTest
  @Order(2)
  void showsATableOnHdfs() throws Exception {
    assertThat(
            newsmill
                .with("NEWSMILL_PROFILE", "yarn")
                .line("show out pages --json")
                .succeeded()
                .out())
        .hasLineCount(4);
  }

  @Test
  @LongTest
  @Order(2)
  void aFailureShowsItsCauseToTheSubmitterAndLeavesTheOldOutput() throws Exception {
    // With more terms than a command line holds, the settings travel as a file.
    String terms =
        IntStream.range(0, 20_000).mapToObj(i -> "слово" + i).collect(Collectors.joining(","));
    Files.writeString(folder.resolve("long.conf"), "warc-counter.terms = \"" + terms + "\"");
    String error =
        newsmill
            .run(
                "warc-counter",
                "--profile",
                "yarn",
                "--config",
                "long.conf",
                "--input",
                "nincs-ő",
                "--output",
                "out")
            .error();
    assertThat(error)
        .contains(": FAILED")
        .containsPattern("newsmill: error: Nothing is at hdfs://.*/nincs-ő. Check");
    assertThat(cluster.results("out").counts()).containsEntry("pages", 49L);
    assertThat(cluster.list(".")).doesNotContain(".out.newsmill");
  }

  @Test
  @LongTest
  @Order(3)
  void aLocalRunKeepsPathsWithNoSchemeLocalAndCanReplaceAnOutputOnHdfs() throws Exception {
    String output = "hdfs:///user/" + System.getProperty("user.name") + "/out";
    newsmill
        .run(
            "warc-counter",
            "--input",
            "local/more.warc.gz",
            "--output",
            output,
            "--terms",
            "koronavírus")
        .succeeded();
    assertThat(dfs("-cat", "out/terms.csv")).endsWith("pages\nkoronavírus,koronavírus,1,1\n");
  }

  @Test
  @LongTest
  @Order(4)
  void articlesGoIntoSolrAndTopicsComeOutOfIt() throws Exception {
    new SolrOnSandbox(cluster).indexAndAnalyse();
  }

  @Test
  @LongTest
  @Order(4)
  void solrCollectionsOfTheFirstReleaseAreReadAndTheirTopicsReplaced() throws Exception {
    new SolrOnSandbox(cluster).analyseReleasedCollections();
  }

  @Test
  @LongTest
  @Order(5)
  void rerunsOnYarnAndOnSpark4ReplaceWhatIsInASolrWithAPassword() throws Exception {
    new SolrOnSandbox(cluster).rerunBehindAPassword(cluster.onSpark(4));
  }

  @Test
  @LongTest
  @Order(6)
  void theCollectorsWriteToHdfsThroughALostExecutorAndShowTheKeyNowhere() throws Exception {
    new CollectorsOnYarn(newsmill, cluster.sandbox(), cluster.daemons()).check();
  }

  @Test
  @LongTest
  @Order(7)
  void topicsOnTwoExecutorsSurviveTheLossOfOneAndTakeStopWordsFromThisMachine() throws Exception {
    cluster.put(Newsmill.ARTICLES, "articles.jsonl");
    Files.writeString(folder.resolve("_my, words#.txt"), "floods\n");
    Results results =
        new FaultsOnYarn(cluster)
            .loseAnExecutor(
                2,
                25,
                "lda-trends --input {} --stop-words {} --words 30 --set shards=2 --set max-driver-tokens=0 --set max-sweeps=30",
                cluster.path("articles.jsonl"),
                "_my, words#.txt");
    assertThat(results.column("topic_words", "word")).contains("river").doesNotContain("flood");
  }

  @Test
  @LongTest
  @Order(7)
  void storiesGoOnWithAModelThatTheDriverDownloadsOrShips() throws Exception {
    cluster.put(Newsmill.ARTICLES, "news.jsonl");
    Path model = TinyModel.write(folder.resolve("model"), "chatbot", "covid");
    String job =
        "similarity --profile yarn --input news.jsonl --set spark.executors=1 --set spark.driver-memory=768m --set spark.executor-memory=768m";
    try (Site hub = TinyModel.hub(model, "tiny/model")) {
      newsmill
          .line(
              job
                  + " --until 2023-05-05 --output spring --stories --embeddings tiny/model --set model-hub="
                  + hub.url())
          .succeeded();
    }

    newsmill
        .line(
            job
                + " --from 2023-05-05 --output summer --previous spring --embeddings {} --set spark.deploy-mode=client",
            model)
        .succeeded();

    assertThat(cluster.list(".cache/newsmill/models")).containsExactly("tiny--model");
    assertThat(cluster.results("summer").counts().get("stories_continued")).isPositive();
  }

  @Test
  @LongTest
  @Order(7)
  void countsSurviveALostExecutor() throws Exception {
    Results results =
        new FaultsOnYarn(cluster)
            .loseAnExecutor(
                1, 10, "warc-counter --input {} --set split-size=2KiB", cluster.path("crawl"));
    assertThat(results.counts()).containsEntry("pages", 49L);
  }

  @Test
  @LongTest
  @Order(7)
  void aDriverKilledWhileItWritesLeavesTheOldOutputAndTheNextRunClearsUp() throws Exception {
    new FaultsOnYarn(cluster).loseTheDriverWhileItWrites("out");
  }

  @Test
  @LongTest
  @Order(7)
  void twoRunsOnOneOutputLeaveOneWholeResult() throws Exception {
    new FaultsOnYarn(cluster).startTwoRunsOnOneOutput();
  }

  @Test
  @LongTest
  @Order(8)
  void theLibrarysExampleRunsInClusterModeAndLeavesNoScratchFolder() throws Exception {
    cluster.put(Newsmill.ARTICLES, "deploy/samples/articles.jsonl");
    cluster.put(Released.FIRST.path("outputs/wiki-index").toString(), "wiki-index");

    cluster
        .onSpark(3)
        .running(PythonTools.spark(3).resolve("bin/spark-submit"))
        .line(
            "--master yarn --deploy-mode cluster --num-executors 1 --jars {} --class Example {}",
            ManualExamples.LIBRARY,
            ManualExamples.javaJar(folder))
        .succeeded();

    for (String table : List.of("article_topics", "neighbors", "mentions")) {
      assertThat(cluster.list("results/" + table)).contains("_SUCCESS");
    }
    List<JsonNode> ranks = new ArrayList<>();
    for (FileStatus part : cluster.hdfs().globStatus(cluster.path("results/neighbors/part-*"))) {
      RowReader.read(
          Table.named("neighbors").with(ColumnType.INTEGER, "rank"),
          cluster.hdfs(),
          part.getPath(),
          ranks::add);
    }
    assertThat(ranks).hasSize(3 * 48);
    assertThat(cluster.list(".")).noneMatch(name -> name.startsWith(".newsmill-scratch"));
  }

  @Test
  @Order(9)
  void downEndsExactlyWhatUpStarted() throws Exception {
    List<ProcessHandle> daemons = cluster.daemons();
    Path pidFile = cluster.sandbox().resolve("datanode.pid");
    String saved = Files.readString(pidFile);
    newsmill.run("sandbox", "up").succeeded();
    assertThat(cluster.daemons()).hasSameElementsAs(daemons);

    assertThat(newsmill.run("sandbox", "down").succeeded().out()).contains("The sandbox is down");
    assertThat(daemons)
        .noneMatch(daemon -> daemon.isAlive() && daemon.info().command().isPresent());

    // As after a reboot: the saved id now belongs to someone else's process.
    Process bystander = new ProcessBuilder("sleep", "60").start();
    try {
      Files.writeString(pidFile, saved.replaceFirst("\\d+", Long.toString(bystander.pid())));
      assertThat(newsmill.run("sandbox", "down").succeeded().out()).contains("was not up");
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroy();
    }
  }
}
