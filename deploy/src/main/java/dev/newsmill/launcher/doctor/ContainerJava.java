package dev.newsmill.launcher.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Java of YARN's containers, as far as the settings and this machine's folders tell. */
final class ContainerJava {
  private static final String SUBJECT = "Containers' Java";
  private static final String FOR_DRIVER = "spark.yarn.appMasterEnv.JAVA_HOME";
  private static final String FOR_EXECUTORS = "spark.executorEnv.JAVA_HOME";
  private static final String CURE =
      "point %s and %s at a JDK 17 on the nodes.".formatted(FOR_DRIVER, FOR_EXECUTORS);
  private static final int OLDEST = 17;

  private static final Pattern IN_SCRIPT =
      Pattern.compile("(?m)^ *(?:export +)?JAVA_HOME=[\"']?(/[\\w/.+-]+)[\"']? *$");
  private static final Pattern IN_RELEASE = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,3})");

  private ContainerJava() {}

  static void check(JobPlan plan, CheckRunner checks) {
    Optional<Path> conf = Optional.ofNullable(System.getenv("HADOOP_CONF_DIR")).map(Path::of);
    // In client mode, the application master runs none of newsmill's classes.
    for (String property :
        plan.isClusterMode() ? List.of(FOR_DRIVER, FOR_EXECUTORS) : List.of(FOR_EXECUTORS)) {
      checks.check(SUBJECT, () -> find(plan.property(property), conf));
    }
  }

  static CheckResult find(Optional<String> set, Optional<Path> hadoopConf) throws IOException {
    Optional<String> home = set;
    for (String script : List.of("yarn-env.sh", "hadoop-env.sh")) {
      if (home.isEmpty() && hadoopConf.isPresent()) {
        home = lastMatch(IN_SCRIPT, hadoopConf.get().resolve(script));
      }
    }
    if (home.isEmpty()) {
      return CheckResult.unchecked(
          SUBJECT, "No setting names it. If the nodes' own is older than 17, " + CURE);
    }
    Optional<Integer> version =
        lastMatch(IN_RELEASE, Path.of(home.get(), "release")).map(Integer::parseInt);
    if (version.isEmpty()) {
      return CheckResult.unchecked(
          SUBJECT,
          "%s is not on this machine. Check that it is a JDK 17 on the nodes."
              .formatted(home.get()));
    }
    String found = "%s is Java %s on this machine".formatted(home.get(), version.get());
    return version.get() >= OLDEST
        ? CheckResult.ok(SUBJECT, found)
        : CheckResult.failed(SUBJECT, found + ". Under spark.conf, " + CURE);
  }

  private static Optional<String> lastMatch(Pattern pattern, Path file) throws IOException {
    String text = Files.isReadable(file) ? Files.readString(file, ISO_8859_1) : "";
    return pattern.matcher(text).results().map(found -> found.group(1)).reduce((a, b) -> b);
  }
}
