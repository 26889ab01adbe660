package dev.newsmill.launcher;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Executors and drivers that die, and runs that collide. */
record FaultsOnYarn(Cluster cluster) {
  private static final String SMALL =
      " --profile yarn --set spark.driver-memory=640m --set spark.executor-memory=640m --set spark.executor-cores=1";
  private static final Pattern LOG_FOLDER =
      Pattern.compile("-Dspark.yarn.app.container.log.dir=(\\S+)");
  private static final int MAX_TRIES = 3;

  /**
   * Runs a job here, and again on YARN, where the first executor to finish {@code tasks} tasks is
   * killed. Gives the results, which must be the same.
   */
  Results loseAnExecutor(int executors, int tasks, String command, Object... values)
      throws Exception {
    String job = StringUtils.substringBefore(command, ' ');
    cluster.newsmill().line(command + " --output calm-" + job, values).succeeded();
    Future<Newsmill.Ended> run =
        cluster
            .newsmill()
            .start(
                command + SMALL + " --set spark.executors=" + executors + " --output shaken-" + job,
                values);

    Path log = killAnExecutor(tasks, run);

    run.get().succeeded();
    Path driverLog =
        log.getParent()
            .resolveSibling(
                log.getParent().getFileName().toString().replaceFirst("\\d+$", "000001"))
            .resolve("stderr");
    assertThat(read(driverLog)).containsPattern("(?s)(Lost executor|Executor lost).*Finished task");
    Results results = cluster.results("shaken-" + job);
    assertThat(results).isEqualTo(Results.of(cluster.folder().resolve("calm-" + job)));
    return results;
  }

  private Path killAnExecutor(int tasks, Future<Newsmill.Ended> run) throws Exception {
    Map<ProcessHandle, Path> logs = new HashMap<>();
    for (int round = 0; !run.isDone(); round++) {
      if (round % 25 == 0) {
        for (ProcessHandle executor : cluster.containers("ExecutorBackend")) {
          LOG_FOLDER
              .matcher(executor.info().commandLine().orElse(""))
              .results()
              .forEach(folder -> logs.put(executor, Path.of(folder.group(1), "stderr")));
        }
      }
      for (Map.Entry<ProcessHandle, Path> log : logs.entrySet()) {
        if (StringUtils.countMatches(read(log.getValue()), "Finished task") >= tasks
            && log.getKey().destroyForcibly()) {
          return log.getValue();
        }
      }
      Thread.sleep(20);
    }
    throw new AssertionError("No executor came so far: " + run.get());
  }

  /** On an output that exists, and with a crawl of the samples. */
  void loseTheDriverWhileItWrites(String output) throws Exception {
    String backstage = "." + output + ".newsmill";
    String command = "warc-counter --input {} --output {} --terms {} --set split-size=1KiB";
    // The moment is short. If the kill comes after it, the output is simply the new one.
    for (int tries = 1; ; tries++) {
      Results before = cluster.results(output);
      String terms = "flood,try" + tries;
      Future<Newsmill.Ended> run =
          cluster
              .newsmill()
              .start(
                  command + SMALL + " --set spark.executors=1",
                  cluster.path("crawl/samples.warc"),
                  output,
                  terms);
      List<ProcessHandle> drivers = List.of();
      while (!run.isDone()
          && cluster.list(backstage).stream().noneMatch(name -> name.startsWith("draft-"))) {
        drivers =
            drivers.isEmpty() && !cluster.list(backstage).isEmpty()
                ? cluster.containers("ApplicationMaster")
                : drivers;
        Thread.sleep(10);
      }
      drivers.forEach(ProcessHandle::destroyForcibly);
      Newsmill.Ended ended = run.get();
      if (cluster.list(backstage).stream().anyMatch(name -> name.startsWith("draft-"))
          && !cluster.list(output).isEmpty()) {
        assertThat(ended.error()).contains(": FAILED");
        assertThat(cluster.results(output)).isEqualTo(before);
        break;
      }
      assertThat(tries).as("tries to kill the driver in time: %s", ended).isLessThan(MAX_TRIES);
      cluster.newsmill().line("show {}", cluster.path(output)).succeeded();
    }

    cluster.newsmill().line(command, Newsmill.CRAWL, cluster.path(output), "chatbot*").succeeded();

    assertThat(cluster.results(output).column("terms", "term")).containsExactly("chatbot*");
    assertThat(cluster.list(".")).contains(output).doesNotContain(backstage);
  }

  /** The first run's input holds it up until the second has ended. */
  void startTwoRunsOnOneOutput() throws Exception {
    CompletableFuture<Void> firstIsReading = new CompletableFuture<>();
    CompletableFuture<Void> secondHasEnded = new CompletableFuture<>();
    byte[] crawl = Files.readAllBytes(Path.of(Newsmill.CRAWL));
    try (Site site = new Site()) {
      site.serve(
          hit -> {
            firstIsReading.complete(null);
            secondHasEnded.join();
            return ok().withHeader("Content-Length", Integer.toString(crawl.length))
                .withBody(crawl);
          });
      String command =
          "warc-counter --input {} --output {} --terms {} --set lock-timeout=24s --set timeout=5m";
      Future<Newsmill.Ended> first =
          cluster
              .newsmill()
              .start(command, site.url() + "/crawl.warc", cluster.path("contested"), "first");
      try {
        firstIsReading.get(3, TimeUnit.MINUTES);
        assertThat(
                cluster
                    .newsmill()
                    .line(command, Newsmill.CRAWL, cluster.path("contested"), "second")
                    .error())
            .contains("Another run is writing to");
      } finally {
        secondHasEnded.complete(null);
      }
      first.get().succeeded();
    }
    Results results = cluster.results("contested");
    assertThat(results.column("terms", "term")).containsExactly("first");
    assertThat(results.counts()).containsEntry("pages", 48L);
    assertThat(cluster.list(".")).doesNotContain(".contested.newsmill");
  }

  private static String read(Path log) throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }
}
