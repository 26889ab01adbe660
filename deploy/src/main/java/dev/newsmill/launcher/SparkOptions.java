package dev.newsmill.launcher;

import dev.newsmill.UserError;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings under {@code spark} as options of spark-submit. They are never passed as a
 * --properties-file, which would take the place of the site's spark-defaults.conf.
 */
record SparkOptions(Map<String, String> flags, Map<String, String> properties) {
  static final String JARS = "spark.jars";

  private record Named(String key, String flag, String property, String form, String cure) {}

  // Spark needs some 450 MB for itself.
  private static final String MEMORY = "(?i)([5-9]\\d\\d|[1-9]\\d{3,})mb?|[1-9]\\d*[gt]b?";
  private static final String MEMORY_CURE = "Use 512m or more, in whole units, as in 1536m or 2g.";
  private static final String COUNT = "[1-9]\\d*";
  private static final String COUNT_CURE = "Use a whole number from 1 up.";

  private static final List<Named> NAMED =
      List.of(
          new Named("master", "--master", "spark.master", "\\S+", "Use yarn or local[*]."),
          new Named(
              "deploy-mode",
              "--deploy-mode",
              "spark.submit.deployMode",
              "client|cluster",
              "Use client or cluster."),
          new Named("queue", "--queue", "spark.yarn.queue", "\\S+", "Name one of YARN's queues."),
          new Named("driver-memory", "--driver-memory", "spark.driver.memory", MEMORY, MEMORY_CURE),
          new Named(
              "executor-memory", "--executor-memory", "spark.executor.memory", MEMORY, MEMORY_CURE),
          new Named(
              "executor-cores", "--executor-cores", "spark.executor.cores", COUNT, COUNT_CURE),
          new Named("executors", "--num-executors", "spark.executor.instances", COUNT, COUNT_CURE),
          new Named(
              "principal",
              "--principal",
              "spark.kerberos.principal",
              "\\S+",
              "Write it as name@REALM."),
          new Named(
              "keytab", "--keytab", "spark.kerberos.keytab", ".+", "Name a file on this machine."));

  static SparkOptions read(Settings settings) {
    Map<String, String> flags = new LinkedHashMap<>();
    Map<String, String> properties = eventLog(settings);
    properties.putAll(settings.sparkProperties());
    for (Named named : NAMED) {
      String key = "spark." + named.key();
      if (properties.containsKey(named.property())) {
        throw new UserError(
            "%s under spark.conf would lose to the setting %s. Set that instead."
                .formatted(named.property(), key));
      }
      settings
          .text(key)
          .ifPresent(
              value -> {
                settings.require(value.matches(named.form()), key, named.cure());
                flags.put(named.flag(), value);
              });
    }
    for (String property : properties.keySet()) {
      if (!property.startsWith("spark.")) {
        throw new UserError(
            "Spark would ignore the property %s. Its properties begin with spark., and Hadoop's with spark.hadoop."
                .formatted(property));
      }
    }
    if (flags.containsKey("--principal") != flags.containsKey("--keytab")) {
      throw new UserError(
          "A principal and a keytab go together. Give both, or neither and run kinit.");
    }
    return new SparkOptions(flags, properties);
  }

  /** Apart from {@link #read}, since a dry run or a schedule may be meant for another machine. */
  static void requireKeytab(Settings settings) {
    settings.require(
        settings.text("spark.keytab").stream().map(Path::of).allMatch(LocalSideFiles::isHere),
        "spark.keytab",
        "Name a file on this machine that you may read.");
  }

  /** The event log's folder if it is a plain path, which the launcher makes. */
  static Optional<String> localEventLog(Settings settings) {
    return settings.text("spark.event-log").filter(it -> !it.contains(":/"));
  }

  /** The key of the setting that stands for a property of Spark's. */
  static String settingOf(String property) {
    return NAMED.stream()
        .filter(named -> named.property().equals(property))
        .map(named -> "spark." + named.key())
        .findFirst()
        .orElse(Layer.SPARK_PROPERTY + property);
  }

  private static Map<String, String> eventLog(Settings settings) {
    Map<String, String> properties = new TreeMap<>();
    settings
        .text("spark.event-log")
        .ifPresent(
            folder -> {
              // Spark would take a path with no scheme for one on the driver's own disk.
              boolean hasScheme = folder.contains(":/");
              settings.require(
                  hasScheme || settings.isOn("local-paths"),
                  "spark.event-log",
                  "Give the history server's folder with its scheme, as in hdfs:///spark-logs.");
              properties.put("spark.eventLog.enabled", "true");
              properties.put(
                  "spark.eventLog.dir", hasScheme ? folder : Path.of(folder).toUri().toString());
            });
    return properties;
  }

  /** Those with which a tool of the launcher's logs in and reaches the files, in its own JVM. */
  SparkOptions forTool(String mainClass) {
    Map<String, String> kept = new LinkedHashMap<>(flags);
    kept.keySet().retainAll(List.of("--principal", "--keytab"));
    kept.putAll(Map.of("--master", "local", "--deploy-mode", "client", "--class", mainClass));
    return new SparkOptions(kept, properties);
  }

  /** These with {@code fallbacks} for the properties that the settings leave open. */
  SparkOptions orElse(Map<String, String> fallbacks) {
    Map<String, String> all = new TreeMap<>(fallbacks);
    all.putAll(properties);
    return new SparkOptions(flags, all);
  }

  /** These with {@code overrides} in place of the same properties. */
  SparkOptions with(Map<String, String> overrides) {
    return new SparkOptions(flags, overrides).orElse(properties);
  }

  /**
   * These with further jars. The property would take the place of the site's, so it repeats those.
   */
  SparkOptions withJars(Optional<String> sites, List<String> more) {
    Stream<String> given =
        Optional.ofNullable(properties.get(JARS))
            .or(() -> sites)
            .filter(it -> !it.isEmpty())
            .stream();
    return more.isEmpty()
        ? this
        : with(Map.of(JARS, Stream.concat(given, more.stream()).collect(Collectors.joining(","))));
  }

  Map<String, String> flagsAsProperties() {
    Map<String, String> named = new TreeMap<>();
    NAMED.stream()
        .filter(it -> flags.containsKey(it.flag()))
        .forEach(it -> named.put(it.property(), flags.get(it.flag())));
    return named;
  }

  boolean isYarn() {
    return "yarn".equals(flags.get("--master"));
  }

  boolean isClusterMode() {
    return "cluster".equals(flags.get("--deploy-mode"));
  }

  List<String> arguments() {
    List<String> words = new ArrayList<>();
    flags.forEach((flag, value) -> words.addAll(List.of(flag, value)));
    properties.forEach((name, value) -> words.addAll(List.of("--conf", name + "=" + value)));
    return words;
  }
}
