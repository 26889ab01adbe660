package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.output.Summary;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.NewsSite;
import dev.newsmill.testing.Site;
import java.io.BufferedReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** All tests on the sandbox with Kerberos. Its name makes it start first, beside SandboxIT. */
@LongTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SecureSandboxIT {
  private static final String COUNT =
      "warc-counter --profile yarn --input crawl.warc --set spark.executors=1 --output ";
  private static final String WITH_KEYTAB = " --principal " + Cluster.PRINCIPAL + " --keytab {}";

  @TempDir static Path folder;
  private static Cluster cluster;

  /** Has no ticket. */
  private static Newsmill newsmill;

  @BeforeAll
  static void up() throws Exception {
    cluster = Cluster.startWithKerberos(folder);
    newsmill = cluster.newsmill();
    cluster.put(Newsmill.CRAWL, "crawl.warc");
  }

  @AfterAll
  static void down() throws Exception {
    cluster.stop();
  }

  @Test
  void saysHowToLogInAndKeepsTheKeysToItsOwner() throws Exception {
    String keytab = Shell.quote(cluster.keytab().toString());
    assertThat(newsmill.line("sandbox status").succeeded().out())
        .contains(
            "--principal " + Cluster.PRINCIPAL + " --keytab " + keytab,
            "kinit -kt " + keytab + " " + Cluster.PRINCIPAL);
    try (Stream<Path> files = Files.walk(cluster.sandbox().resolve("kerberos"))) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(5)
          .allSatisfy(
              file ->
                  assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                      .isEqualTo("rw-------"));
    }
  }

  @Test
  void theClusterRefusesWhoeverHasNoTicket() throws Exception {
    assertThat(newsmill.line(COUNT + "refused").error()).contains("Run kinit");
    // Clients that do not try Kerberos show that the refusal is the servers'.
    Path plain = Files.createDirectory(folder.resolve("no-kerberos"));
    Files.copy(cluster.sandbox().resolve("conf/yarn-site.xml"), plain.resolve("yarn-site.xml"));
    Newsmill.Ended yarn = newsmill.with("HADOOP_CONF_DIR", plain).line(COUNT + "refused --verbose");
    Newsmill.Ended hdfs =
        newsmill.line("sandbox dfs -D hadoop.security.authentication=simple -ls /");
    assertThat(List.of(yarn, hdfs))
        .allSatisfy(
            ended -> assertThat(ended.err()).contains("SIMPLE authentication is not enabled"));
    URL webHdfs =
        new URL(
            "http://%s/webhdfs/v1/?op=LISTSTATUS&user.name=%s"
                .formatted(cluster.address("namenodeWeb"), System.getProperty("user.name")));
    assertThat(((HttpURLConnection) webHdfs.openConnection(Proxy.NO_PROXY)).getResponseCode())
        .isEqualTo(HttpURLConnection.HTTP_UNAUTHORIZED);
    assertThat(cluster.list(".")).doesNotContain("refused");
  }

  @Test
  void showAndPreviewLogInWithAKeytab() throws Exception {
    new AccessWithKerberos(cluster).readWithAKeytab();
  }

  @Test
  void aMissingTicketAndAWrongPrincipalAreNamedInEveryMode() throws Exception {
    new AccessWithKerberos(cluster).failToLogIn();
  }

  @Test
  void theDoctorChecksTheLoginTheQueueTheSizesAndThePaths() throws Exception {
    new AccessWithKerberos(cluster).askTheDoctor();
  }

  @Test
  void spark3WithATicketAndSpark4WithAKeytabCountTheSameWithEveryPortOnLoopback() throws Exception {
    Future<Newsmill.Ended> on3 = cluster.withTicket().onSpark(3).start(COUNT + "on-3");
    Future<Newsmill.Ended> on4 =
        cluster.onSpark(4).start(COUNT + "on-4" + WITH_KEYTAB, cluster.keytab());
    Set<String> addresses = new HashSet<>();
    while (!on3.isDone() || !on4.isDone()) {
      addresses.addAll(Sockets.listening(cluster.processes()));
      Thread.sleep(1000);
    }

    for (Future<Newsmill.Ended> run : List.of(on3, on4)) {
      assertThat(run.get().succeeded().err()).containsPattern("application_\\w+: SUCCEEDED");
      assertThat(run.get().out()).contains("Pages read:    48");
    }
    assertThat(runtime("on-3").get("spark")).asString().startsWith("3.5.");
    assertThat(runtime("on-4").get("spark")).asString().startsWith("4.");
    assertThat(runtime("on-4")).containsEntry("master", "yarn");
    assertThat(cluster.results("on-3").column("terms", "occurrences")).contains("5");
    assertThat(cluster.results("on-4")).isEqualTo(cluster.results("on-3"));
    assertThat(addresses)
        .contains(cluster.address("kdc"))
        .allMatch(address -> address.startsWith("127.0.0.1:"));
  }

  private static Map<String, Object> runtime(String output) throws Exception {
    return Summary.read(cluster.hdfs(), cluster.path(output)).orElseThrow().runtime();
  }

  @Test
  void aJobWithAKeytabCanBeKilledWithNoTicket() throws Exception {
    String[] words = (COUNT + "killed" + WITH_KEYTAB).split(" ", -1);
    words[words.length - 1] = cluster.keytab().toString();
    Process launcher = newsmill.command(words).start();
    try (BufferedReader notes = launcher.errorReader()) {
      String first =
          notes.lines().filter(line -> line.startsWith("application_")).findFirst().orElseThrow();
      String application = StringUtils.substringBefore(first, ':');

      newsmill.line("sandbox application -kill " + application).succeeded();

      assertThat(notes.lines())
          .contains(application + ": KILLED")
          .anyMatch(line -> line.contains(application + " is killed"));
      assertThat(launcher.waitFor()).isOne();
    } finally {
      launcher.destroy();
    }
  }

  @Test
  void theTicketWithWhichAirflowKillsAJobIsGoodForYarn() throws Exception {
    Newsmill airflow = cluster.withTicket("-f", "-a", "-r", "3600m").newsmill();
    assertThat(airflow.running(Needs.program("kvno")).line("yarn/localhost").succeeded().out())
        .startsWith("yarn/localhost@NEWSMILL.TEST");
  }

  @Test
  void airflowRunsTheDailyPipelineWithTheProfilesKeytabAndAKeyOnHdfs() throws Exception {
    cluster.put(PipelineSetup.INDEX.toString(), "wikipedia");
    cluster.put(PipelineSetup.keyStore(folder).toString(), "keys.jceks");
    String provider = "jceks://hdfs" + cluster.path("keys.jceks").toUri().getPath();
    Path keytab = Files.createSymbolicLink(folder.resolve("airflow.keytab"), cluster.keytab());
    try (Site sources = PipelineSetup.sources();
        Site outlet = new Site().serve(new NewsSite().publish(3))) {
      cluster.put(
          Files.writeString(folder.resolve("outlets.txt"), outlet.url()).toString(), "outlets.txt");
      String feeds =
          "feed-collector { delay = 0s, sources = \"%s\" }".formatted(cluster.path("outlets.txt"));
      Path conf =
          PipelineSetup.conf(
              folder, sources, PipelineSetup.keyAndIndex(provider, "wikipedia") + feeds);
      Files.writeString(
          conf.resolve("yarn.conf"),
          "spark { principal = \"%s\", keytab = \"%s\" }".formatted(Cluster.PRINCIPAL, keytab),
          StandardOpenOption.APPEND);
      Newsmill environment =
          cluster
              .onSpark(3)
              .with("NEWSMILL_CONF_DIR", conf)
              .with("AIRFLOW_CONN_SPARK_DEFAULT", "{\"conn_type\": \"spark\", \"host\": \"yarn\"}");
      Airflow.install(folder, environment).run("newsmill_daily", PipelineSetup.DAY);
    }
    PipelineSetup.assertTheDayIsDone(cluster.hdfs(), cluster.path("pipeline"));
    assertThat(Results.of(cluster.hdfs(), cluster.path("pipeline/feed-collector")).counts())
        .containsEntry("articles", 3L);
    assertThat(runtime("pipeline/similarity/" + PipelineSetup.DAY)).containsEntry("master", "yarn");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void changesItsModeOnlyAfterDownAndKeepsItsData() throws Exception {
    List<ProcessHandle> daemons = cluster.daemons();
    assertThat(newsmill.line("sandbox up").error()).contains("up with Kerberos", "sandbox down");
    assertThat(cluster.daemons()).hasSize(5).hasSameElementsAs(daemons);

    newsmill.line("sandbox down").succeeded();
    assertThat(daemons)
        .noneMatch(daemon -> daemon.isAlive() && daemon.info().command().isPresent());
    assertThat(newsmill.line("sandbox status").error()).contains("sandbox up --kerberos");

    assertThat(newsmill.line("sandbox up").succeeded().out()).doesNotContain("kinit");
    assertThat(newsmill.line("sandbox dfs -cat crawl.warc").succeeded().out())
        .isEqualTo(Files.readString(Path.of(Newsmill.CRAWL)));
    assertThat(newsmill.line("sandbox up --kerberos").error()).contains("up without Kerberos");
  }
}
