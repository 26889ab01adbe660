package dev.newsmill.job;

import dev.newsmill.Internal;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds the cause below Spark's and Hadoop's wrappers, and a cure where one is known. */
@Internal
public final class Failures {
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
              "Check the permissions of that folder, and of those above it."),
          new Cure(
              "Unable to execute HTTP request|AWSRedirectException",
              "Check fs.s3a.endpoint and fs.s3a.endpoint.region, and that this machine can reach S3."),
          new Cure(
              "unknown queue|non-leaf queue|cannot submit applications to queue|above the max threshold",
              "newsmill doctor, with the same options, names the queues and the largest container."),
          new Cure(
              "ConnectException|(?:Connect|Socket)TimeoutException|UnknownHostException|NoRouteToHost|Incomplete HDFS URI",
              "Check the address, HADOOP_CONF_DIR, and that the cluster is up."),
          new Cure(
              "UnsupportedFileSystemException|Class \\S+FileSystem not found",
              "Check the path's scheme, and that Spark has the connector for it."),
          new Cure("No space left|QuotaExceeded", "Free some space, or choose another --output."));

  private static final Pattern SPARK_PROPERTY =
      Pattern.compile("\\b(spark\\.[\\w.-]{1,200})=[^\\s']+");

  /** Shorter values, such as "true", stand in any text by chance. */
  private static final int SHORTEST_SECRET = 6;

  private Failures() {}

  public static String explain(Throwable failure) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
    for (Throwable link : chain) {
      if (link instanceof UserError) {
        return masked(String.valueOf(link.getMessage()));
      }
    }
    // Hadoop puts the address into a wrapper of the same class as the bare cause.
    Class<?> rootClass = chain.get(chain.size() - 1).getClass();
    Throwable cause =
        chain.stream().filter(t -> t.getClass() == rootClass).findFirst().orElseThrow();
    return explain(
        ExceptionUtils.getMessage(cause),
        chain.stream().map(Throwable::toString).toList(),
        ExceptionUtils.getStackTrace(failure));
  }

  /** The same for the stack trace that another JVM printed. */
  public static String explainTrace(String trace) {
    List<String> chain =
        trace.lines().filter(line -> !line.isBlank() && !line.startsWith("\t")).toList();
    String cause =
        chain.stream().findFirst().orElse("").replaceFirst("^(?:\\w+\\.)+(?=\\w+: )", "");
    return explain(cause, chain, trace);
  }

  private static String explain(String cause, List<String> chain, String trace) {
    String cure =
        CURES.stream()
            .filter(c -> chain.stream().anyMatch(c.symptom().asPredicate()))
            .map(Cure::advice)
            .findFirst()
            .orElse("Run again with --verbose to see where.");
    String line =
        StringUtils.substringBefore(cause.lines().findFirst().orElse(""), "; For more details");
    return masked(
        AccessFailures.explain(trace).orElse(StringUtils.stripEnd(line, ".:; ") + ". " + cure));
  }

  /** A library may quote a secret that it was given, or an error the option that holds it. */
  static String masked(String text) {
    String masked =
        SPARK_PROPERTY
            .matcher(Secrets.mask(text))
            .replaceAll(it -> Secrets.isSecretName(it.group(1)) ? "$1=" + Secrets.MASK : "$0");
    for (String name : System.getProperties().stringPropertyNames()) {
      String value = System.getProperty(name, "");
      if (name.startsWith("spark.")
          && Secrets.isSecretName(name)
          && value.length() >= SHORTEST_SECRET) {
        masked = masked.replace(value, Secrets.MASK);
      }
    }
    return masked;
  }
}
