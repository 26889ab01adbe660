package dev.newsmill.launcher.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.hadoop.yarn.api.records.QueueACL;
import org.apache.hadoop.yarn.api.records.QueueInfo;
import org.apache.hadoop.yarn.api.records.QueueState;
import org.apache.hadoop.yarn.api.records.QueueUserACLInfo;
import org.apache.hadoop.yarn.util.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YarnQueuesTest {
  private static final List<QueueInfo> TOP =
      List.of(
          queue("default", QueueState.RUNNING),
          queue("closed", QueueState.RUNNING),
          queue("twin", QueueState.STOPPED),
          queue(
              "root.desk",
              QueueState.RUNNING,
              queue("root.desk.night", QueueState.RUNNING),
              queue("root.desk.twin", QueueState.STOPPED),
              queue("root.desk.old", QueueState.STOPPED)));
  private static final List<QueueUserACLInfo> RIGHTS =
      List.of(
          QueueUserACLInfo.newInstance("default", List.of(QueueACL.SUBMIT_APPLICATIONS)),
          QueueUserACLInfo.newInstance("closed", List.of()),
          QueueUserACLInfo.newInstance("root.desk", List.of(QueueACL.SUBMIT_APPLICATIONS)));

  private static QueueInfo queue(String name, QueueState state, QueueInfo... children) {
    QueueInfo queue = Records.newRecord(QueueInfo.class);
    queue.setQueueName(name);
    queue.setQueueState(state);
    queue.setChildQueues(List.of(children));
    return queue;
  }

  @ParameterizedTest
  @CsvSource({"default", "root.default", "night", "root.desk.night"})
  void anOpenLeafPassesByEitherName(String name) {
    assertThat(new YarnQueues(TOP, RIGHTS, "me", false).check(name))
        .isEqualTo(CheckResult.ok("Queue", name + " is running, and open to me"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ight|There is no queue ight
          root.night|There is no queue root.night
          desk.night|There is no queue desk.night
          twin|Several queues are called twin
          desk|desk only holds other queues
          root|root only holds other queues
          old|old is STOPPED, and takes no jobs
          closed|me may not submit to closed
          """)
  void anyOtherFailsWithTheQueuesThatWouldDo(String name, String cause) {
    assertThat(new YarnQueues(TOP, RIGHTS, "me", false).check(name))
        .isEqualTo(
            CheckResult.failed(
                "Queue",
                cause + ". Give --queue or spark.queue one of: root.default, root.desk.night."));
  }

  @Test
  void theFairSchedulerTakesAPathBelowTheRootAndMayMakeAQueue() {
    assertThat(new YarnQueues(TOP, RIGHTS, "me", true).check("desk.night").status())
        .isEqualTo(CheckResult.Status.OK);
    assertThat(new YarnQueues(TOP, RIGHTS, "me", true).check("new").status())
        .isEqualTo(CheckResult.Status.UNCHECKED);
  }
}
