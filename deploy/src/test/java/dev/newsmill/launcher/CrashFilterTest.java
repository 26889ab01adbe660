package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CrashFilterTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();

  private Optional<String> copy(String errors) throws IOException {
    return CrashFilter.copy(new ByteArrayInputStream(errors.getBytes(UTF_8)), terminal);
  }

  @Test
  void whatOnlyResemblesACrashPassesUnchanged() throws IOException {
    String errors =
        "Except\n\rScanning ██░\nException in thread \"other\" x\nA page said Exception in thread \"main\" x\nExc";

    assertThat(copy(errors)).isEmpty();
    assertThat(terminal.toString(UTF_8)).isEqualTo(errors);
  }

  @Test
  void aCrashIsHeldBackAndExplained() throws IOException {
    Optional<String> crash =
        copy(
            """
            Ex
            Exception in thread "main" java.lang.RuntimeException: Cannot fetch a.jar
            \tat a.B.c(B.java:1)
            Caused by: java.net.ConnectException: Connection refused
            """);

    assertThat(terminal.toString(UTF_8)).isEqualTo("Ex\n");
    assertThat(crash.map(CrashFilter::explain))
        .contains(
            "RuntimeException: Cannot fetch a.jar. Check the address, HADOOP_CONF_DIR, and that the cluster is up.");
  }
}
