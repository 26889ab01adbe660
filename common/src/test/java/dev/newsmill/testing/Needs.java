package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Things that a test needs and a machine may lack. Without them it skips, or fails under -Dci. */
public final class Needs {
  private Needs() {}

  /** A file or folder of the optional real-world data. */
  public static Path data(String relative) {
    Path path = Path.of(System.getProperty("newsmill.data", "")).resolve(relative).normalize();
    return Files.exists(path) ? path : missing("No test data at " + path + " (-Dnewsmill.data).");
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(name + " is not on the PATH."));
  }

  /** Skips a slow test, or one that needs Python, unless the build has -Dci. */
  public static void ci() {
    assumeTrue(Boolean.getBoolean("newsmill.ci"), "Long; add -Dci.");
  }

  /** A file of those that .ci/tools installs from PyPI. The first test to ask waits for that. */
  public static Path tool(String relative) throws IOException, InterruptedException {
    ci();
    Path home = Path.of(System.getProperty("newsmill.home"));
    Process install =
        new ProcessBuilder(home.resolve(".ci/tools").toString()).redirectErrorStream(true).start();
    String printed = new String(install.getInputStream().readAllBytes(), UTF_8);
    assertThat(install.waitFor()).as(printed).isZero();
    return home.resolve("target/tools").resolve(relative);
  }

  private static Path missing(String reason) {
    return Boolean.getBoolean("newsmill.ci") ? fail(reason) : abort(reason);
  }
}
