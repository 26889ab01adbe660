package dev.newsmill.launcher;

import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.UserError;
import dev.newsmill.job.Console;
import dev.newsmill.settings.Arguments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code newsmill schedule}: hands conf/ to Airflow or Oozie. */
record ScheduleCommand(Installation installation, Console console) {
  static final String PURPOSE = "Turns conf/ into settings for Airflow or Oozie.";

  private static final String DEFAULT_PROFILE = "yarn";

  int run(List<String> args) throws IOException {
    CommandSpec command = CommandSpec.create().name("newsmill schedule");
    command.usageMessage().description(PURPOSE, "");
    command
        .addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("SCHEDULER")
                .description(
                    "airflow prints the JSON that the DAGs read; oozie writes an application.")
                .build())
        .addOption(
            Arguments.single(
                "--output", "DIR", "With oozie: the folder to put on HDFS. A rerun overwrites it."))
        .addOption(
            Arguments.single(
                "--profile",
                "NAME",
                "NEWSMILL_PROFILE or else " + DEFAULT_PROFILE + " by default."));
    ParseResult parsed = Arguments.parse(command, args);
    if (parsed.isUsageHelpRequested()) {
      console.print(Arguments.help(parsed));
      return 0;
    }
    Schedule schedule =
        Schedule.read(installation, Installation.profile(parsed).orElse(DEFAULT_PROFILE));
    String scheduler = parsed.matchedPositionalValue(0, "");
    String output = parsed.matchedOptionValue("--output", "");
    if (scheduler.equals("airflow") && output.isEmpty()) {
      console.print(forAirflow(schedule));
    } else if (scheduler.equals("oozie") && !output.isEmpty()) {
      new OozieApplication(schedule, installation.home().resolve("deploy/oozie"))
          .write(Path.of(output));
      console.print(
          "Wrote %s. The top of its job.properties says how to start it.".formatted(output));
      if (schedule.jobs().stream().anyMatch(job -> job.options().flags().containsKey("--keytab"))) {
        console.note(
            "spark.principal and spark.keytab are left out: the jobs run as whoever starts the"
                + " coordinator, with the tokens that Oozie gets for them.");
      }
    } else {
      throw new UserError(
          "Use either newsmill schedule airflow, or newsmill schedule oozie --output DIR.");
    }
    schedule.describeCollectors().ifPresent(console::note);
    return 0;
  }

  private String forAirflow(Schedule schedule) throws IOException {
    Map<String, Object> jobs = new TreeMap<>();
    for (ScheduledJob job : schedule.jobs()) {
      jobs.put(job.name(), forAirflow(job));
    }
    return ConfigValueFactory.fromMap(
            Map.of(
                "root",
                schedule.root(),
                "collectors",
                schedule.collectors(),
                "collect_days",
                schedule.collectDays(),
                "window_days",
                schedule.windowDays(),
                "crawl",
                schedule.crawl(),
                "has_index",
                schedule.hasIndex(),
                "follows_stories",
                schedule.followsStories(),
                "jobs",
                jobs))
        .render(ConfigRenderOptions.concise().setFormatted(true))
        .strip();
  }

  private Map<String, Object> forAirflow(ScheduledJob job) throws IOException {
    List<String> arguments = DriverArguments.of(job.values());
    if (!DriverArguments.fit(arguments)) {
      throw new UserError(
          "The settings of %s are too long for a command line. Move them from conf/ to a file on HDFS, and give that as --config in the DAG."
              .formatted(job.name()));
    }
    String keytab = job.options().flags().getOrDefault("--keytab", "");
    if (!KeytabPath.isUsableBySpark(keytab)) {
      throw new UserError(
          "Spark cannot take the keytab %s from Airflow. Set spark.keytab to a path with no spaces, %% or #."
              .formatted(keytab));
    }
    return Map.of(
        "jar", job.jar().toString(),
        "main_class", job.mainClass(),
        "options", job.options().flags(),
        "conf", installation.withJars(job.options(), job.extraJars()).properties(),
        "timeout_seconds", job.timeout().toSeconds(),
        "arguments", arguments);
  }
}
