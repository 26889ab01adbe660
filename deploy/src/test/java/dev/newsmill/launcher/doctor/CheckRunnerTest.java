package dev.newsmill.launcher.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;

class CheckRunnerTest {
  @Test
  void aCheckThatNeverEndsFailsAndOneThatRepeatsIsReportedOnce() {
    List<CheckResult> report = new ArrayList<>();
    CheckRunner checks = new CheckRunner(report::add, failure -> {}, Duration.ofMillis(10));

    assertThat(checks.check("Server", new SynchronousQueue<CheckResult>()::take)).isFalse();
    assertThat(checks.check("Server", new SynchronousQueue<CheckResult>()::take)).isFalse();

    assertThat(report)
        .map(CheckResult::line)
        .singleElement()
        .asString()
        .matches("FAILED +Server +No answer in .*");
  }
}
