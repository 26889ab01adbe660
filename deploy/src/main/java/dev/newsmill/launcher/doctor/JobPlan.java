package dev.newsmill.launcher.doctor;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a job would ask for and touch, as the launcher hands it to {@link SiteChecks}.
 *
 * @param properties those of Spark's that differ between the job and the JVM that checks it
 */
@Internal
public record JobPlan(
    String job,
    Map<String, String> properties,
    boolean localPaths,
    List<String> inputs,
    List<String> outputs,
    List<Secret> secrets)
    implements Serializable {
  /** Where a credential is looked for, and whether the job's settings call for it. */
  @Internal
  public record Secret(String variable, String alias, boolean isNeeded) implements Serializable {}

  /** spark-submit has put the profile's and the site's into the system properties. */
  Optional<String> property(String name) {
    return Optional.ofNullable(properties.getOrDefault(name, System.getProperty(name)))
        .filter(value -> !value.isBlank());
  }

  boolean isOn(String name) {
    return Boolean.parseBoolean(property(name).orElse(""));
  }

  public String master() {
    return properties.getOrDefault("spark.master", "local[*]");
  }

  boolean isYarn() {
    return master().equals("yarn");
  }

  boolean isClusterMode() {
    return "cluster".equals(properties.get("spark.submit.deployMode"));
  }
}
