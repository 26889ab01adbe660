package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Warcs;
import java.io.IOException;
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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar on a real HDFS and YARN. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SandboxIT {
  private static final String AWKWARD = "it's \"$HOME\" `id` \\n {{PWD}} <LOG_DIR> 100% 疫苗";

  @TempDir static Path folder;
  private static Path sandbox;
  private static Newsmill newsmill;

  @BeforeAll
  static void up() throws Exception {
    sandbox = folder.resolve("sand box");
    newsmill = new Newsmill(folder).with("NEWSMILL_SANDBOX_DIR", sandbox);
    newsmill.run("sandbox", "up").succeeded();
    String exports =
        "eval \"$(" + Shell.quote(Newsmill.SCRIPT) + " sandbox env)\"; echo \"$HADOOP_CONF_DIR\"";
    newsmill = newsmill.with("HADOOP_CONF_DIR", newsmill.shell(exports).succeeded().out().strip());
    Path crawl = Files.createDirectory(folder.resolve("local"));
    Files.copy(Path.of(Newsmill.CRAWL), crawl.resolve("samples.warc"));
    Files.write(
        crawl.resolve("more.warc.gz"),
        Warcs.gzip(Warcs.page("https://x.example/", "Koronavírus, koronavírusos")));
    Files.writeString(crawl.resolve("error.warc.gz"), "<h1>Slow down</h1>");
    dfs("-put", "local", "crawl");
  }

  @AfterAll
  static void down() throws Exception {
    newsmill.run("sandbox", "down").succeeded();
  }

  private static String dfs(String... args) throws Exception {
    return newsmill
        .run(Stream.concat(Stream.of("sandbox", "dfs"), Stream.of(args)).toArray(String[]::new))
        .succeeded()
        .out();
  }

  private static List<ProcessHandle> daemons() throws IOException {
    List<ProcessHandle> daemons = new ArrayList<>();
    for (String name : List.of("namenode", "datanode", "resourcemanager", "nodemanager")) {
      String pid = Files.readString(sandbox.resolve(name + ".pid")).split(" ", -1)[0];
      daemons.add(ProcessHandle.of(Long.parseLong(pid)).orElseThrow());
    }
    return daemons;
  }

  @Test
  @Order(1)
  void countsFromHdfsToHdfsInClusterModeWithEveryPortOnLoopback() throws Exception {
    Files.writeString(
        folder.resolve("job.conf"),
        "spark { driver-memory = 640m, executor-memory = 768m, executors = 1 }");
    dfs("-put", "job.conf", "on-hdfs.conf");
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(
        site.resolve("spark-defaults.conf"),
        "spark.executor.extraJavaOptions -Dfrom.site=yes\nspark.serializer org.apache.spark.serializer.KryoSerializer");
    FutureTask<Newsmill.Ended> job =
        new FutureTask<>(
            () ->
                newsmill
                    .with("SPARK_CONF_DIR", site)
                    .run(
                        "warc-counter",
                        "--profile",
                        "yarn",
                        "--config",
                        "on-hdfs.conf",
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
      List<ProcessHandle> all =
          daemons().stream().flatMap(d -> Stream.concat(Stream.of(d), d.descendants())).toList();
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
    assertThat(
            newsmill
                .with("NEWSMILL_PROFILE", "yarn")
                .run("show", "out", "pages", "--json")
                .succeeded()
                .out())
        .hasLineCount(4);
    assertThat(commands)
        .anyMatch(Pattern.compile("-Xmx640m.*ApplicationMaster").asPredicate())
        .anyMatch(Pattern.compile("-Xmx768m.*-Dfrom.site=yes.*ExecutorBackend").asPredicate());
    // The daemons have 14 ports; the rest are the driver's and the executor's.
    assertThat(addresses)
        .hasSizeGreaterThan(16)
        .allMatch(address -> address.startsWith("127.0.0.1:"));
  }

  @Test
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
    assertThat(dfs("-ls", "-C", "-R", ".").lines())
        .contains("out/_SUCCESS")
        .noneMatch(path -> path.contains(".out.newsmill"));
  }

  @Test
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
  @Order(5)
  void theCollectorsWriteToHdfsThroughALostExecutorAndShowTheKeyNowhere() throws Exception {
    new CollectorsOnYarn(newsmill, sandbox, daemons()).check();
  }

  @Test
  @Order(4)
  void samplesTopicsOnTwoExecutorsWithStopWordsFromThisMachine() throws Exception {
    dfs("-put", Newsmill.ARTICLES, "articles.jsonl");
    Files.writeString(folder.resolve("_my, words#.txt"), "floods\n");
    String small =
        "spark { driver-memory = 640m, executor-memory = 640m, executor-cores = 1, executors = 2 }";
    Files.writeString(folder.resolve("two.conf"), small);
    String out =
        newsmill
            .run(
                "lda-trends",
                "--profile",
                "yarn",
                "--config",
                "two.conf",
                "--input",
                "articles.jsonl",
                "--output",
                "topics",
                "--stop-words",
                "_my, words#.txt",
                "--words",
                "30",
                "--articles",
                "0",
                "--set",
                "shards=2",
                "--set",
                "max-driver-tokens=0",
                "--set",
                "max-sweeps=20")
            .succeeded()
            .out();
    assertThat(out).contains("5 topics in 48 articles", "river 0.").doesNotContain("flood 0.");
  }

  @Test
  @Order(9)
  void downEndsExactlyWhatUpStarted() throws Exception {
    List<ProcessHandle> daemons = daemons();
    Path pidFile = sandbox.resolve("datanode.pid");
    String saved = Files.readString(pidFile);
    newsmill.run("sandbox", "up").succeeded();
    assertThat(daemons()).isEqualTo(daemons);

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
