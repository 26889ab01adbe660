package dev.newsmill.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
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

  private static Path missing(String reason) {
    return Boolean.getBoolean("newsmill.ci") ? fail(reason) : abort(reason);
  }
}
