package dev.newsmill.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.UserError;
import dev.newsmill.testing.Screen;
import java.net.ConnectException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private final Screen screen = new Screen();

  private static void advance(Console console, int steps, int secondsEach) {
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(console, "Scanning", 8, clock::get);
    for (int i = 0; i < steps; i++) {
      clock.addAndGet(secondsEach * 1_000_000_000L);
      progress.advance();
    }
  }

  @Test
  void aLogGetsAnOccasionalLineOfProgress() {
    advance(screen.log(), 7, 10);
    assertThat(screen.err())
        .isEqualTo("Scanning\nScanning: 37%, 0:00:50 left\nScanning: 75%, 0:00:20 left\n");
  }

  @Test
  void aTerminalGetsABarThatTheNextLineErases() {
    Console console = screen.terminal();
    advance(console, 2, 1);
    console.warn("late");
    assertThat(screen.err())
        .endsWith(
            "\r\033[KScanning ██████░░░░░░░░░░░░░░░░░░ 25%, 0:00:06 left\r\033[KWarning: late\n");
  }

  @Test
  void aLogGetsFewOfATickersLines() {
    AtomicLong clock = new AtomicLong();
    try (Ticker ticker = new Ticker(screen.log(), clock::get)) {
      for (int sweep = 1; sweep <= 7; sweep++) {
        clock.addAndGet(10_000_000_000L);
        ticker.show("Sweep " + sweep);
      }
    }
    assertThat(screen.err()).isEqualTo("Sweep 3\nSweep 6\n");
  }

  @Test
  void aUserErrorIsFoundBelowSparksWrapper() {
    screen.log().fail(new SparkException("Job aborted", new UserError("Cause. Cure.")), false);
    assertThat(screen.err()).isEqualTo("newsmill: error: Cause. Cure.\n");
  }

  @Test
  void aKnownFailureGetsItsCure() {
    screen
        .log()
        .fail(
            new IllegalStateException(
                new ConnectException("Call to nn:8020 failed; For more details see x")),
            false);
    assertThat(screen.err())
        .isEqualTo(
            "newsmill: error: ConnectException: Call to nn:8020 failed."
                + " Check the address, HADOOP_CONF_DIR, and that the cluster is up.\n");
  }

  @Test
  void secretsInUrlsAreMaskedEvenInAStackTrace() {
    screen
        .log()
        .fail(
            new IllegalStateException("s3a://id:hunter2@bucket/a?X-Amz-Signature=hunter2&b=1"),
            true);
    assertThat(screen.err())
        .contains("s3a://***@bucket/a?X-Amz-Signature=***&b=1", "\tat ")
        .doesNotContain("hunter2");
  }

  @Test
  void tokensAndPasswordsInUrlsAreMaskedToo() {
    screen.log().note("https://hunter2@h/a?password=hunter2 abfs://container@account/a");
    assertThat(screen.err()).isEqualTo("https://***@h/a?password=*** abfs://container@account/a\n");
  }

  @Test
  void aPageCannotSendEscapeSequences() {
    screen.log().print("a\033[2Jb");
    assertThat(screen.out()).isEqualTo("a\uFFFD[2Jb\n");
  }

  @Test
  void tablesLineUpWithWideCharacters() {
    assertThat(
            TextTable.lines(
                List.of(List.of("Term", "Pages"), List.of("疫苗", "1,200"), List.of("a", "7"))))
        .containsExactly("Term  Pages", "疫苗  1,200", "a         7");
  }
}
