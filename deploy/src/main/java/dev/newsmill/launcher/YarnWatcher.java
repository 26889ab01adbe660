package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Follows a cluster-mode submission. The driver's output goes to YARN's logs, so the states and the
 * cause of a failure are taken from what spark-submit logs.
 */
final class YarnWatcher {
  static final String NO_CLUSTER =
      "HADOOP_CONF_DIR is not set, so there is no cluster to submit to. Point it at your cluster's"
          + " configuration, or run: newsmill sandbox up && eval \"$(newsmill sandbox env)\"";

  private static final Pattern REPORT =
      Pattern.compile("Application report for (\\S+) \\(state: (\\w+)");
  private static final Pattern FINAL_STATUS =
      Pattern.compile("final status: (SUCCEEDED|FAILED|KILLED)");
  private static final Pattern TRACKING = Pattern.compile("tracking URL: (\\S+)");
  private static final Pattern RETRY = Pattern.compile("Retrying connect to server: (\\S+)\\. ");
  private static final Pattern DIAGNOSTICS =
      Pattern.compile("Application diagnostics message: (.+)");
  private static final Pattern THROWN =
      Pattern.compile("^(?:Exception in thread \"main\" (?:[\\w.$]+: )?|Error: )(.+)");

  private static final Pattern IN_CONTAINER_LOG = Pattern.compile("\\w+(?:Error|Exception): .+");

  private final Console console;
  private final boolean verbose;
  private final Set<String> said = new HashSet<>();
  private volatile String application = "";
  private volatile boolean ended;
  private volatile YarnCommands commands = new YarnCommands(List.of(), false);
  private String state = "";
  private String jobError = "";
  private String otherError = "";
  private String containerError = "";
  private boolean inContainerLog;
  private String lastLine = "";

  YarnWatcher(Console console, boolean verbose) {
    this.console = console;
    this.verbose = verbose;
  }

  /** Returns when the application has succeeded, and throws its cause if it fails. */
  void follow(SparkSubmit submit) throws IOException, InterruptedException {
    commands = new YarnCommands(submit.arguments(), Installation.isSandboxSelected());
    ProcessBuilder builder = submit.process().redirectErrorStream(true);
    builder.environment().put("NEWSMILL_YARN_LOG_LEVEL", "info");
    console.note("Submitting to YARN");
    Process process = Shell.startChild(builder);
    Runtime.getRuntime().addShutdownHook(new Thread(this::noteKillCommand));
    try (BufferedReader log = process.inputReader(UTF_8)) {
      log.lines().forEach(this::read);
    }
    if (process.waitFor() != 0) {
      throw new UserError(cause());
    }
    if (!ended && !application.isEmpty()) {
      throw new UserError(
          "spark-submit did not wait for "
              + application
              + ". Set spark.yarn.submit.waitAppCompletion to true.");
    }
  }

  void read(String line) {
    if (verbose) {
      console.note(line);
    }
    lastLine = line.isBlank() || line.startsWith("\t") ? lastLine : line;
    Matcher report = REPORT.matcher(line);
    if (report.find()) {
      application = report.group(1);
      state = report.group(2);
      ended = state.matches("FINISHED|FAILED|KILLED");
      if (state.equals("ACCEPTED")) {
        noteOnce(application + ": ACCEPTED, waiting for a container");
      }
    }
    if (state.equals("RUNNING")) {
      TRACKING
          .matcher(line)
          .results()
          .forEach(url -> noteOnce(application + ": RUNNING, see " + url.group(1)));
    }
    if (ended) {
      FINAL_STATUS
          .matcher(line)
          .results()
          .forEach(end -> noteOnce(application + ": " + end.group(1)));
    }
    RETRY
        .matcher(line)
        .results()
        .forEach(to -> noteOnce("No answer from " + to.group(1) + "; still trying"));
    // When a container dies, YARN's diagnostics end with the last lines of its log.
    inContainerLog |= line.startsWith("Last 4096 bytes of stderr");
    Matcher crash = IN_CONTAINER_LOG.matcher(line);
    if (inContainerLog
        && containerError.isEmpty()
        && !line.contains("SparkException")
        && crash.find()) {
      containerError = crash.group();
    }
    if (jobError.isEmpty()) {
      jobError = StringUtils.substringAfter(line, Console.ERROR_PREFIX);
    }
    for (Pattern pattern : new Pattern[] {DIAGNOSTICS, THROWN}) {
      Matcher error = pattern.matcher(line);
      otherError = otherError.isEmpty() && error.find() ? error.group(1) : otherError;
    }
  }

  String cause() {
    if (!jobError.isEmpty()) {
      return jobError;
    }
    if (otherError.contains("HADOOP_CONF_DIR or YARN_CONF_DIR")) {
      return NO_CLUSTER;
    }
    String cause =
        StringUtils.substringBefore(
            StringUtils.firstNonEmpty(containerError, otherError, lastLine, "spark-submit failed"),
            "; For more details");
    if (cause.contains("UnsupportedClassVersionError")) {
      return "The cluster's nodes run a Java older than 17. Under spark.conf, point"
          + " spark.yarn.appMasterEnv.JAVA_HOME and spark.executorEnv.JAVA_HOME at a JDK 17 on them.";
    }
    return StringUtils.stripEnd(cause, ". ")
        + (application.isEmpty()
            ? ". Run newsmill doctor with the same profile and Spark options; --verbose shows more."
            : ". See --verbose, or: " + commands.logs(application));
  }

  private void noteOnce(String note) {
    if (said.add(note)) {
      console.note(note);
    }
  }

  private void noteKillCommand() {
    if (!ended && !application.isEmpty()) {
      console.note(
          "The job goes on without this command. To end it: " + commands.kill(application));
    }
  }
}
