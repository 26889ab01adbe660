package dev.newsmill.launcher;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.job.LauncherWatch;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One call of spark-submit.
 *
 * @param shortRunJar the job's jar, if its input is so small that it will end within seconds
 */
record SparkSubmit(
    Installation installation,
    List<String> arguments,
    boolean verbose,
    Optional<Path> shortRunJar) {
  /**
   * The JVM's optimiser shares the cores with a local run. By default it takes a third of a short
   * run's CPU time, mostly for code that is only lukewarm; with these thresholds, an eighth.
   */
  private static final String LATE_OPTIMISER =
      "-XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=20000"
          + " -XX:Tier4CompileThreshold=500000 -XX:Tier4BackEdgeThreshold=1000000";

  /**
   * Within seconds, neither the optimiser nor a concurrent collector wins back what it costs. The
   * first option chooses the serial collector, unless the user has chosen another.
   */
  private static final String QUICK_START =
      "-XX:+NeverActAsServerClassMachine -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -Xms480m -XX:NewSize=200m";

  SparkSubmit(Installation installation, List<String> arguments, boolean verbose) {
    this(installation, arguments, verbose, Optional.empty());
  }

  /** The archives of classes that would serve it, the best first. They may not exist yet. */
  List<ClassArchive> classArchives() throws IOException {
    return ClassArchive.of(installation).stream()
        .flatMap(
            general ->
                Stream.concat(shortRunJar.map(general::forShortRuns).stream(), Stream.of(general)))
        .toList();
  }

  /** Runs it on this terminal, and gives its exit status. A crash is thrown as cause and cure. */
  int run(String... javaOptions) throws IOException, InterruptedException {
    Process process =
        Shell.startChild(process(javaOptions).inheritIO().redirectError(Redirect.PIPE));
    Optional<String> crash = CrashFilter.copy(process.getErrorStream(), System.err);
    int status = process.waitFor();
    if (crash.isPresent() && (verbose || status == 0)) {
      Console.system().note(crash.get());
    }
    if (crash.isPresent() && status != 0) {
      throw new UserError(CrashFilter.explain(crash.get()));
    }
    return status;
  }

  ProcessBuilder process(String... javaOptions) throws IOException {
    List<String> command = new ArrayList<>(List.of(installation.sparkSubmit().toString()));
    SecretProperties secrets = SecretProperties.takeFrom(arguments, installation);
    command.addAll(KeytabPath.linkIfNeeded(secrets.arguments()));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Through the environment, since Java options would replace those of the site.
    Map<String, String> environment = builder.environment();
    installation.configureLog(environment, verbose);
    List<String> options = new ArrayList<>(List.of(javaOptions));
    secrets.javaOption().ifPresent(options::add);
    classArchives().stream()
        .filter(ClassArchive::exists)
        .findFirst()
        .map(ClassArchive::option)
        .ifPresent(options::add);
    if (isLocal()) {
      // Spark would look up this machine's name, which on a laptop may be slow or fail.
      environment.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
      options.add(shortRunJar.isPresent() ? QUICK_START : LATE_OPTIMISER);
    }
    environment.merge(
        "SPARK_SUBMIT_OPTS", String.join(" ", options), (users, ours) -> ours + " " + users);
    environment.put(LauncherWatch.PID_VARIABLE, Long.toString(ProcessHandle.current().pid()));
    return builder;
  }

  boolean isLocal() {
    return arguments.get(arguments.indexOf("--master") + 1).matches("local(\\[.*)?");
  }

  /** The command for pasting into a shell, an option to a line, with any secrets masked. */
  String forShell() {
    StringBuilder text = new StringBuilder(Shell.quote(installation.sparkSubmit().toString()));
    boolean isValue = false;
    for (String word : arguments) {
      text.append(isValue ? " " : " \\\n  ").append(Shell.quote(masked(word)));
      isValue = !isValue && word.startsWith("--");
    }
    return text.toString();
  }

  private static String masked(String word) {
    int equals = word.indexOf('=');
    return equals > 0 && Secrets.isSecretName(word.substring(0, equals))
        ? word.substring(0, equals + 1) + Secrets.MASK
        : Secrets.mask(word);
  }
}
