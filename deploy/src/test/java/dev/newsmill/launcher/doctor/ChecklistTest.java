package dev.newsmill.launcher.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;

class ChecklistTest {
  @Test
  void aCheckThatNeverEndsFailsAndOneThatRepeatsIsReportedOnce() {
    List<Finding> report = new ArrayList<>();
    Checklist checks = new Checklist(report::add, failure -> {}, Duration.ofMillis(10));

    assertThat(checks.check("Server", new SynchronousQueue<Finding>()::take)).isFalse();
    assertThat(checks.check("Server", new SynchronousQueue<Finding>()::take)).isFalse();

    assertThat(report)
        .map(Finding::line)
        .singleElement()
        .asString()
        .matches("FAILED +Server +No answer in .*");
  }
}
