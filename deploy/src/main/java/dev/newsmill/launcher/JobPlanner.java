package dev.newsmill.launcher;

import dev.newsmill.job.Job;
import dev.newsmill.launcher.doctor.JobPlan;
import dev.newsmill.launcher.doctor.SiteChecks;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.ParseResult;

/** Reads from a job's settings what the doctor is to check. */
final class JobPlanner {
  /** {@code options} start the checks with the job's own login and properties. */
  record Planned(JobPlan plan, SparkOptions options) {
    /** Jobs that agree in this can be checked in one JVM. */
    List<Object> site() {
      return List.of(options, plan.master(), plan.localPaths());
    }
  }

  private final Installation installation;
  private final ParseResult parsed;
  private final SettingsReader reader;
  private final boolean isNamed;

  /** {@code isNamed} if the user asked about one job, and so means to run it. */
  JobPlanner(Installation installation, ParseResult parsed, boolean isNamed) {
    this.installation = installation;
    this.parsed = parsed;
    this.isNamed = isNamed;
    reader = new SettingsReader(installation, parsed);
  }

  Planned plan(String name) throws IOException {
    Job<?> job = installation.loadJob(name);
    Settings settings = reader.read(name);
    SparkOptions options = installation.sparkOptions(settings);
    SparkOptions.requireKeytab(settings);
    Map<String, String> properties = options.flagsAsProperties();
    for (String key : List.of("spark.master", "spark.submit.deployMode")) {
      installation.siteDefault(key).ifPresent(value -> properties.putIfAbsent(key, value));
    }

    List<String> inputs =
        new ArrayList<>(parsed.matchedOptionValue("--input", settings.texts("input")));
    List<String> outputs =
        new ArrayList<>(
            parsed.matchedOptionValue("--output", settings.text("output").stream().toList()));
    inputs.addAll(job.otherInputs(settings));
    outputs.addAll(job.otherOutputs(settings));
    if (options.isYarn()) {
      settings.text("schedule.root").ifPresent(outputs::add);
    }
    // The launcher makes this folder, where Spark would demand that it exists.
    Optional<String> events = SparkOptions.localEventLog(settings);
    if (events.isPresent()) {
      outputs.add(events.get());
      properties.put("spark.eventLog.enabled", "false");
    }

    boolean isNeeded = job.needsCredentials(settings, isNamed);
    List<JobPlan.Secret> secrets =
        job.credentials().stream()
            .map(it -> new JobPlan.Secret(it.variable(), it.alias(), isNeeded))
            .toList();
    return new Planned(
        new JobPlan(name, properties, settings.isOn("local-paths"), inputs, outputs, secrets),
        options.forTool(SiteChecks.class.getName()).with(SiteChecks.SHORT_TIMEOUTS));
  }
}
