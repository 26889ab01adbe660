package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.Test;

class YarnWatcherTest {
  private final Screen screen = new Screen();

  private String causeAfter(String log) {
    YarnWatcher watcher = new YarnWatcher(screen.log(), false);
    log.lines().forEach(watcher::read);
    return watcher.cause();
  }

  @Test
  void aFailureOutsideTheJobGivesYarnsDiagnostics() {
    String log =
        """
        10:00:01 INFO Client: Application report for application_1_2 (state: KILLED)
        \t final status: KILLED
        10:00:01 ERROR Client: Application diagnostics message: Application killed by user.
        Exception in thread "main" org.apache.spark.SparkException: Application application_1_2 is killed
        """;
    assertThat(causeAfter(log))
        .isEqualTo(
            "Application killed by user. See --verbose, or: yarn logs -applicationId application_1_2");
    assertThat(screen.err()).isEqualTo("application_1_2: KILLED\n");
  }

  @Test
  void theCommandsForAfterwardsNeedNoTicketWhereThereWasAKeytab() {
    List<String> submitted = List.of("--principal", "me@EXAMPLE.ORG", "--keytab", "/my keys/me");
    YarnCommands commands = new YarnCommands(submitted, false);
    String yarn = "KRB5PRINCIPAL=me@EXAMPLE.ORG KRB5KEYTAB='/my keys/me' yarn ";
    assertThat(commands.kill("app")).isEqualTo(yarn + "application -kill app");
    assertThat(commands.logs("app")).isEqualTo(yarn + "logs -applicationId app");
    assertThat(new YarnCommands(submitted, true).kill("app"))
        .isEqualTo("newsmill sandbox application -kill app");
  }

  @Test
  void anOldJavaOnTheNodesIsFoundInTheContainersLog() {
    String log =
        """
        10:00:01 ERROR Client: Application diagnostics message: AM Container exited with  exitCode: 1
        Last 4096 bytes of stderr :
        Exception in thread "main" java.lang.UnsupportedClassVersionError: dev/newsmill/warccounter/WarcCounter
        """;
    assertThat(causeAfter(log))
        .contains("a Java older than 17", "spark.yarn.appMasterEnv.JAVA_HOME");
  }

  @Test
  void aRefusedSubmissionGivesItsException() {
    assertThat(
            causeAfter(
                "Exception in thread \"main\" java.lang.IllegalArgumentException: Too much memory\n\tat x"))
        .startsWith("Too much memory. Run newsmill doctor");
  }
}
