package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the DAGs submit, to a spark-submit that only takes notes. {@link SecureSandboxIT} has the
 * real one.
 */
@LongTest
class AirflowIT {
  private static final String TIMEOUTS_AND_A_BACKFILL =
      """
      from datetime import datetime, timedelta
      from types import SimpleNamespace
      import newsmill_dags as dags
      tasks = [dags.submit(job, []) for job in sorted(dags.CONF["jobs"])]
      run = SimpleNamespace(run_type="backfill", logical_date=datetime(2024, 3, 1))
      hours = [task.execution_timeout // timedelta(hours=1) for task in tasks]
      print(hours, dags.first_day_to_collect(run), dags.feed_day(run, 1))
      """;

  @TempDir Path folder;

  @Test
  void submitsWhatConfSaysAndSkipsTheGraphWithNoIndex() throws Exception {
    Path notes = folder.resolve("submitted");
    Newsmill.script(
        folder.resolve("bin/spark-submit"),
        "printf '%s \\n' \"$*\" >> " + Shell.quote(notes.toString()));
    String settings =
        """
        schedule.crawl = "crawls/%Y/%m"
        spark { queue = night, principal = "me@EXAMPLE.ORG", keytab = "/me.keytab" }
        spark.conf."spark.executorEnv.A" = "{{PWD}}"
        warc-counter.terms = ["{{ds}}=é"]
        """;
    try (Site sources = new Site()) {
      Path conf = PipelineSetup.conf(folder, sources, settings);
      Airflow airflow =
          Airflow.install(
              folder,
              new Newsmill(folder)
                  .with("NEWSMILL_CONF_DIR", conf)
                  .withFirstOnPath(folder.resolve("bin")));
      airflow.run("newsmill_daily", "2024-03-01");
      airflow.run("newsmill_monthly", "2024-02-01");
      assertThat(airflow.python(TIMEOUTS_AND_A_BACKFILL))
          .endsWith("[6, 6, 6, 6, 6, 72] 2024-03-01 2024-03-02\n");
    }

    List<String> calls = Files.readAllLines(notes);
    assertThat(calls)
        .hasSize(5)
        .allSatisfy(
            call ->
                assertThat(call)
                    .contains(
                        "--master yarn ",
                        "deployMode=cluster ",
                        "queue=night ",
                        "spark.yarn.submit.waitAppCompletion=true ",
                        "--principal me@EXAMPLE.ORG ",
                        "--keytab /me.keytab ",
                        "A={{PWD}} "));
    assertThat(calls.subList(0, 2))
        .allMatch(
            call ->
                call.matches(
                    ".*--output pipeline/(fbi-crawler|nyt-collector) --from 2024-02-29 --until 2024-03-02 .*"));
    assertThat(calls.subList(2, 4))
        .allMatch(
            call ->
                call.matches(
                    ".*--from 2024-02-24 --until 2024-03-02 --output pipeline/(lda-trends|similarity)/2024-03-01 .*"));
    assertThat(calls.get(4))
        .contains(
            "--executor-memory 1g ",
            "--input crawls/2024/02 --output pipeline/warc-counter/2024-02 ",
            "terms=[\"\\u007b\\u007bds\\u007d\\u007d=\\u00e9\"]");
  }
}
