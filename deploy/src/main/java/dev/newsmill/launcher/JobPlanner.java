package dev.newsmill.launcher;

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

  Planned plan(String job) throws IOException {
    Settings settings = reader.read(job);
    SparkOptions options = installation.sparkOptions(settings);
    SparkOptions.requireKeytab(settings);
    Map<String, String> properties = options.flagsAsProperties();
    for (String name : List.of("spark.master", "spark.submit.deployMode")) {
      installation.siteDefault(name).ifPresent(value -> properties.putIfAbsent(name, value));
    }

    Map<String, Object> values = settings.jobValues();
    List<String> inputs =
        new ArrayList<>(parsed.matchedOptionValue("--input", settings.texts("input")));
    List<String> outputs =
        new ArrayList<>(
            parsed.matchedOptionValue("--output", settings.text("output").stream().toList()));
    text(values, "index").ifPresent(inputs::add);
    text(values, "cache").ifPresent(outputs::add);
    if (options.isYarn()) {
      settings.text("schedule.root").ifPresent(outputs::add);
    }
    // The launcher makes this folder, where Spark would demand that it exists.
    Optional<String> events = SparkOptions.localEventLog(settings);
    if (events.isPresent()) {
      outputs.add(events.get());
      properties.put("spark.eventLog.enabled", "false");
    }

    List<JobPlan.Secret> secrets =
        installation.loadJob(job).credentials().stream()
            .map(
                it -> new JobPlan.Secret(it.variable(), it.alias(), isNeeded(it.alias(), settings)))
            .toList();
    return new Planned(
        new JobPlan(job, properties, settings.isOn("local-paths"), inputs, outputs, secrets),
        options.forTool(SiteChecks.class.getName()).with(SiteChecks.SHORT_TIMEOUTS));
  }

  private boolean isNeeded(String alias, Settings settings) {
    return switch (alias) {
      case "nyt-api-key" ->
          isNamed
              || settings.isOn("archive")
              || !settings.texts("query").isEmpty()
              || !settings.texts("desk").isEmpty();
      case "solr-password" -> settings.text("solr-user").isPresent();
      default -> false;
    };
  }

  private static Optional<String> text(Map<String, Object> values, String key) {
    return Optional.ofNullable(values.get(key)).map(Object::toString).filter(it -> !it.isEmpty());
  }
}
