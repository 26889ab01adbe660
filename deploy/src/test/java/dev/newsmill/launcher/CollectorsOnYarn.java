package dev.newsmill.launcher;

import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Both collectors at once on the sandbox that {@link SandboxIT} has started. */
record CollectorsOnYarn(Newsmill newsmill, Path sandbox, List<ProcessHandle> daemons) {
  private static final String KEY_START = TimesSite.KEY.substring(0, 9);
  private static final String CRAWLERS_HEAP = "704m";
  private static final int RELEASES = 60;
  private static final int STORIES = 25;

  void check() throws Exception {
    Path events = Files.createDirectory(sandbox.resolve("events"));
    Path temp = Files.createDirectory(sandbox.resolve("launcher-temp"));
    Set<String> seen = ConcurrentHashMap.newKeySet();
    AtomicBoolean killed = new AtomicBoolean();
    TimesSite times =
        new TimesSite().publish("budgets", STORIES, "2015-01-01T12:00:00Z", Duration.ofDays(1));
    try (Site fbi = new Site().serve(new FbiSite(RELEASES));
        Site nyt = new Site().serve(times)) {
      fbi.serve(
          hit -> {
            if (hit.path().equals(FbiSite.RELEASE + 30) && !killed.get()) {
              killed.set(
                  containers()
                      .filter(
                          process ->
                              commandOf(process)
                                  .matches(
                                      ".*/java .*-Xmx" + CRAWLERS_HEAP + ".*ExecutorBackend.*"))
                      .map(ProcessHandle::destroyForcibly)
                      .toList()
                      .contains(true));
            }
            return null;
          });
      nyt.serve(TimesSite.STORY + 1, status(500))
          .serve(
              hit -> {
                if (hit.path().equals(TimesSite.STORY + 2)) {
                  seen.addAll(whatOthersCanSee());
                }
                return null;
              });
      FutureTask<Newsmill.Ended> crawler =
          new FutureTask<>(
              () ->
                  run(
                      newsmill,
                      "fbi-crawler",
                      fbi,
                      "--set",
                      "spark.executor-memory=" + CRAWLERS_HEAP));
      new Thread(crawler).start();
      Newsmill.Ended collector =
          run(
              newsmill
                  .with("NYT_API_KEY", TimesSite.KEY)
                  .with("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + Shell.quote(temp.toString())),
              "nyt-collector",
              nyt,
              "--query",
              "budgets",
              "--bodies",
              "--format",
              "json",
              "--verbose",
              "--conf",
              "spark.eventLog.compress=false",
              "--set",
              "spark.event-log=" + events.toUri());

      assertThat(crawler.get().succeeded().out()).contains("Stored:    60 articles");
      assertThat(killed).as("an executor was lost").isTrue();
      assertThat(collector.succeeded().out())
          .contains("Stored:    25 articles", "1 with no body", "1 server_error");
      assertThat(List.of(fbi.shortestGap(), nyt.shortestGap()))
          .allMatch(gap -> gap.toMillis() >= 20);
      assertThat(nyt.asked(KEY_START)).hasSize(3).allMatch(url -> url.startsWith(TimesSite.SEARCH));

      assertThat(collector.out() + collector.err()).doesNotContain(KEY_START);
      assertThat(String.join("\n", seen))
          .contains("SparkSubmit", "ApplicationMaster", "ExecutorBackend", "Spark Properties")
          .doesNotContain(KEY_START);
      // The sandbox's folder has the containers' logs, the event log, and the blocks of all that is
      // on HDFS.
      assertThat(String.join("\n", contents(sandbox)))
          .contains("SparkListenerEnvironmentUpdate", "url,status,reason", "\"bodies_added\"")
          .doesNotContain(KEY_START);
      assertThat(temp.toFile().list()).noneMatch(name -> name.contains("credentials"));
    }
  }

  private static Newsmill.Ended run(Newsmill launcher, String job, Site site, String... options)
      throws IOException, InterruptedException {
    Stream<String> shared =
        Stream.of(
            job,
            "--profile",
            "yarn",
            "--output",
            job,
            "--base-url",
            site.url(),
            "--delay",
            "20ms",
            "--set",
            "retry-delay=10ms",
            "--set",
            "timeout=2m",
            "--set",
            "spark.driver-memory=640m");
    return launcher.run(Stream.concat(shared, Stream.of(options)).toArray(String[]::new));
  }

  private Stream<ProcessHandle> containers() {
    return daemons.stream().flatMap(ProcessHandle::descendants);
  }

  /**
   * While the jobs run: all their command lines, the containers' environments, and the Spark UIs.
   */
  private List<String> whatOthersCanSee() {
    List<String> seen = new ArrayList<>();
    Stream.concat(ProcessHandle.current().descendants(), containers())
        .map(CollectorsOnYarn::commandOf)
        .forEach(seen::add);
    containers()
        .map(process -> read(Path.of("/proc/" + process.pid() + "/environ")))
        .forEach(seen::add);
    Matcher ui =
        Pattern.compile("service 'SparkUI' on port (\\d+)")
            .matcher(String.join("\n", contents(sandbox.resolve("logs/containers"))));
    Set<String> addresses =
        ui.results().map(found -> "127.0.0.1:" + found.group(1)).collect(Collectors.toSet());
    try {
      // The logs also name the ports of jobs that have ended.
      addresses.retainAll(Sockets.listening(containers().toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String address : addresses) {
      for (String page : List.of("environment", "jobs")) {
        try (InputStream in = new URL("http://" + address + "/" + page + "/").openStream()) {
          seen.add(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
          // The UI of a job that has ended. The assertions demand that one was read.
        }
      }
    }
    return seen;
  }

  private static String commandOf(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  private static List<String> contents(Path path) {
    File[] inside = path.toFile().listFiles();
    if (Files.isSymbolicLink(path) || path.toString().endsWith(".jar")) {
      return List.of();
    }
    return inside == null
        ? List.of(read(path))
        : Stream.of(inside).flatMap(file -> contents(file.toPath()).stream()).toList();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException gone) {
      return "";
    }
  }
}
