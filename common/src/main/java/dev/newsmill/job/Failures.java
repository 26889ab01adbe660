package dev.newsmill.job;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds the cause below Spark's and Hadoop's wrappers, and a cure where one is known. */
final class Failures {
  private record Cure(Pattern symptom, String advice) {
    Cure(String symptom, String advice) {
      this(Pattern.compile(symptom), advice);
    }
  }

  // Matched as text: an executor's exception may reach the driver as nothing more.
  private static final List<Cure> CURES =
      List.of(
          new Cure(
              "OutOfMemoryError|exceeding.*memory limits",
              "Raise spark.executor-memory in conf/, or spark.driver-memory for a local run."),
          new Cure(
              "AccessControlException|AccessDenied|Permission denied|Mkdirs failed|Read-only",
              "Check that you may read the input, and write to the folder above the output."),
          new Cure(
              "ConnectException|UnknownHostException|NoRouteToHost|Incomplete HDFS URI",
              "Check the address, HADOOP_CONF_DIR, and that the cluster is up."),
          new Cure(
              "UnsupportedFileSystemException|Class \\S+FileSystem not found",
              "Check the path's scheme, and that Spark has the connector for it."),
          new Cure("No space left|QuotaExceeded", "Free some space, or choose another --output."));

  private Failures() {}

  static String explain(Throwable failure) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
    for (Throwable link : chain) {
      if (link instanceof UserError) {
        return Secrets.mask(String.valueOf(link.getMessage()));
      }
    }
    String cure =
        CURES.stream()
            .filter(c -> chain.stream().anyMatch(t -> c.symptom().matcher(t.toString()).find()))
            .map(Cure::advice)
            .findFirst()
            .orElse("Run again with --verbose to see where.");
    // Hadoop puts the address into a wrapper of the same class as the bare cause.
    Class<?> rootClass = chain.get(chain.size() - 1).getClass();
    Throwable cause =
        chain.stream().filter(t -> t.getClass() == rootClass).findFirst().orElseThrow();
    String line = ExceptionUtils.getMessage(cause).lines().findFirst().orElse("");
    return Secrets.mask(
        StringUtils.stripEnd(StringUtils.substringBefore(line, "; For more details"), ".:; ")
            + ". "
            + cure);
  }
}
