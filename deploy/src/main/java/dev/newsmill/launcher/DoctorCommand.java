package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.launcher.doctor.CheckResult;
import dev.newsmill.launcher.doctor.CheckResult.Status;
import dev.newsmill.launcher.doctor.CheckRunner;
import dev.newsmill.launcher.doctor.JobPlan;
import dev.newsmill.launcher.doctor.SiteChecks;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Schema;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill doctor}: the checks of this installation, and then {@link SiteChecks}. */
record DoctorCommand(Installation installation, Console console) {
  static final String PURPOSE =
      "Checks Java, Spark, the cluster, paths and credentials, without running a job.";

  int run(List<String> args) throws IOException, InterruptedException {
    ParseResult parsed = Arguments.parse(command(), args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    List<String> jobs = jobs(parsed.matchedPositionalValue(0, ""));
    boolean verbose = parsed.hasMatchedOption("--verbose");
    CheckRunner checks =
        new CheckRunner(result -> console.print(Secrets.mask(result.line())), console, verbose);
    checks.add(
        CheckResult.ok(
            "Java", Runtime.version().feature() + ", in " + System.getProperty("java.home")));
    boolean hasSpark = checks.check("Spark", this::spark);
    JobPlanner planner = new JobPlanner(installation, parsed, jobs.size() == 1);
    Map<List<Object>, List<JobPlanner.Planned>> alike = new LinkedHashMap<>();
    boolean hasPlans =
        checks.check("Jobs", () -> jars(jobs))
            && checks.check(
                "Settings",
                () -> {
                  for (String job : jobs) {
                    JobPlanner.Planned planned = planner.plan(job);
                    alike.computeIfAbsent(planned.site(), key -> new ArrayList<>()).add(planned);
                  }
                  return CheckResult.ok(
                      "Settings",
                      "The profile %s, in %s"
                          .formatted(
                              Installation.profile(parsed).orElse(Installation.DEFAULT_PROFILE),
                              installation.conf()));
                });
    if (hasSpark && hasPlans) {
      for (List<JobPlanner.Planned> group : alike.values()) {
        checkSite(group, checks, verbose);
      }
    } else {
      skipTheRest(checks);
    }
    console.print(
        "\n%s passed, %s failed, %s not checked."
            .formatted(
                checks.count(Status.OK),
                checks.count(Status.FAILED),
                checks.count(Status.UNCHECKED)));
    return checks.count(Status.FAILED) == 0 ? 0 : 1;
  }

  private static CommandSpec command() {
    CommandSpec command = CommandSpec.create().name("newsmill doctor");
    command.usageMessage().description(PURPOSE, "").abbreviateSynopsis(true);
    command
        .addPositional(
            ShowCommand.positional("0", "JOB", "Check only for this job.").arity("0..1").build())
        .addOption(Arguments.repeatable("--input", "PATH", "A path to read.").arity("1..*").build())
        .addOption(Arguments.repeatable("--output", "DIR", "A folder to write to.").build());
    SettingsReader.options(true).forEach(command::addOption);
    return command;
  }

  private static List<String> jobs(String named) {
    if (!named.isEmpty() && !Schema.jobs().contains(named)) {
      throw new UserError(
          "There is no job %s. Use one of %s, or none for all."
              .formatted(named, String.join(", ", Schema.jobs())));
    }
    return named.isEmpty() ? List.copyOf(Schema.jobs()) : List.of(named);
  }

  private CheckResult spark() throws IOException {
    return Compatibility.check(installation)
        .map(version -> CheckResult.ok("Spark", version + ", by " + installation.sparkSubmit()))
        .orElse(
            CheckResult.unchecked(
                "Spark", installation.sparkSubmit() + " tells no version. It must be 3.5 or 4."));
  }

  private CheckResult jars(List<String> jobs) throws IOException {
    for (String job : jobs) {
      if (!Files.isReadable(installation.jar(job))) {
        return CheckResult.failed(
            "Jobs",
            "There is no %s that you may read. Unpack or build newsmill again."
                .formatted(installation.jar(job)));
      }
      installation.loadJob(job);
    }
    return CheckResult.ok("Jobs", "The jars load: " + String.join(", ", jobs));
  }

  private void checkSite(List<JobPlanner.Planned> group, CheckRunner checks, boolean verbose)
      throws IOException, InterruptedException {
    Path plans = Files.createTempFile("newsmill-doctor", ".ser");
    plans.toFile().deleteOnExit();
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(plans))) {
      out.writeObject(group.stream().map(JobPlanner.Planned::plan).toArray(JobPlan[]::new));
    }
    List<String> words = new ArrayList<>(group.get(0).options().arguments());
    words.addAll(
        List.of(
            installation.launcherJar().toString(), Boolean.toString(verbose), plans.toString()));
    Process process =
        Shell.startChild(
            new SparkSubmit(installation, words, verbose).process().redirectErrorStream(true));
    StringBuilder others = new StringBuilder();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Optional<CheckResult> result = CheckResult.decode(line);
        if (result.isPresent()) {
          checks.add(result.get());
        } else {
          others.append(line).append('\n');
          if (verbose) {
            console.note(line);
          }
        }
      }
    }
    if (process.waitFor() != 0) {
      // spark-submit logs in before any check can run.
      boolean isLogin = others.indexOf("loginUserFromKeytab") >= 0;
      checks.add(
          CheckResult.failed(
              isLogin ? "Kerberos" : "spark-submit", CrashFilter.explain(others.toString())));
      skipTheRest(checks);
    }
  }

  private static void skipTheRest(CheckRunner checks) {
    checks.add(
        CheckResult.unchecked(
            "The rest",
            "The cluster, paths, connectors and credentials wait for the failure above."));
  }
}
