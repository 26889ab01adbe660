package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Version checks of Java and Spark, whose errors say what to install. */
public final class Compatibility {
  /** Later Javas drop a security call that Hadoop makes before 3.4.3, and so Spark before 4.2. */
  private static final int LAST_JAVA_FOR_OLDER_HADOOP = 22;

  private static final String VERSION = "(\\d+)\\.(\\d+)((?:\\.\\d+)?)";
  private static final Pattern IN_JAR_NAME = Pattern.compile("spark-core_[\\d.]+-" + VERSION);
  private static final Pattern IN_BANNER = Pattern.compile("_\\\\ +version " + VERSION);

  private Compatibility() {}

  /** Gives Spark's version, if it can be told. */
  static Optional<String> check(Installation installation) throws IOException {
    if (installation.isRelease() && !Files.isExecutable(installation.sparkSubmit())) {
      throw new UserError(
          "There is no spark-submit. Point SPARK_HOME at Spark 3.5 or 4, or run: pip install pyspark");
    }
    if (!Files.isExecutable(installation.sparkSubmit())) {
      throw new UserError(
          "There is no %s. Point SPARK_HOME at Spark 3.5 or 4, or unset it to use newsmill's own."
              .formatted(installation.sparkSubmit()));
    }
    // A site's wrapper may hide the version. It then gets the benefit of the doubt.
    Optional<MatchResult> found = sparkVersion(installation);
    found.ifPresent(
        version ->
            check(
                Integer.parseInt(version.group(1)),
                Integer.parseInt(version.group(2)),
                Runtime.version().feature(),
                installation.sparkSubmit()));
    return found.map(version -> version.group(1) + "." + version.group(2) + version.group(3));
  }

  static void check(int major, int minor, int java, Path sparkSubmit) {
    int version = 100 * major + minor;
    if (version < 305) {
      throw new UserError(
          ("%s is Spark %s.%s, and newsmill needs 3.5 or 4. Point SPARK_HOME at one of those. In"
                  + " a checkout, unset it and take spark-submit off the PATH to use newsmill's own.")
              .formatted(sparkSubmit, major, minor));
    }
    if (version < 402) {
      requireJavaForOlderHadoop("Spark " + major + "." + minor, java);
    }
  }

  public static void requireJavaForOlderHadoop(String program, int java) {
    if (java > LAST_JAVA_FOR_OLDER_HADOOP) {
      throw new UserError(
          "%s does not run on Java %s. Install a JDK 17 and point JAVA_HOME at it."
              .formatted(program, java));
    }
  }

  private static Optional<MatchResult> sparkVersion(Installation installation) throws IOException {
    Optional<Path> jars = installation.sparkJars();
    if (jars.isPresent()) {
      try (Stream<Path> files = Files.list(jars.get())) {
        String names =
            files.map(file -> file.getFileName().toString()).collect(Collectors.joining(" "));
        return IN_JAR_NAME.matcher(names).results().findFirst();
      }
    }
    Process process =
        new ProcessBuilder(installation.sparkSubmit().toString(), "--version")
            .redirectErrorStream(true)
            .start();
    return IN_BANNER
        .matcher(new String(process.getInputStream().readAllBytes(), UTF_8))
        .results()
        .findFirst();
  }
}
