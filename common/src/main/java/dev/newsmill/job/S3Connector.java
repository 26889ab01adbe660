package dev.newsmill.job;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;

/** The two jars that Spark needs for s3a:// paths. Their versions follow from its Hadoop's. */
@Internal
public final class S3Connector {
  /** From each release's hadoop-project POM. */
  private static final Map<String, String> SDK_VERSIONS =
      Map.of(
          "3.3.4", "1.12.262",
          "3.3.5", "1.12.316",
          "3.3.6", "1.12.367",
          "3.4.0", "2.23.19",
          "3.4.1", "2.24.6",
          "3.4.2", "2.29.52",
          "3.4.3", "2.35.4",
          "3.5.0", "2.35.4");

  private S3Connector() {}

  /** What to install for the Spark that runs this. */
  public static String cure() {
    return hadoopVersion()
        .map(S3Connector::cure)
        .orElse("newsmill doctor names the two jars for this Spark.");
  }

  static String cure(String hadoop) {
    String sdk =
        hadoop.startsWith("3.3.")
            ? "com.amazonaws:aws-java-sdk-bundle"
            : "software.amazon.awssdk:bundle";
    String sdkVersion = SDK_VERSIONS.get(hadoop);
    return ("Get org.apache.hadoop:hadoop-aws:%s and %s, and name both jars in spark.jars:"
            + " --conf spark.jars=A.jar,B.jar, or under spark.conf in the profile.")
        .formatted(
            hadoop,
            sdkVersion == null ? "the " + sdk + " that its POM names" : sdk + ":" + sdkVersion);
  }

  /** Empty in the launcher, which has no Hadoop. */
  public static Optional<String> hadoopVersion() {
    return version("common-version-info.properties");
  }

  /** That of the hadoop-aws on the classpath. */
  public static Optional<String> version() {
    return version("META-INF/maven/org.apache.hadoop/hadoop-aws/pom.properties");
  }

  private static Optional<String> version(String resource) {
    Properties properties = new Properties();
    try (InputStream in =
        Thread.currentThread().getContextClassLoader().getResourceAsStream(resource)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.ofNullable(StringUtils.stripToNull(properties.getProperty("version")));
  }
}
