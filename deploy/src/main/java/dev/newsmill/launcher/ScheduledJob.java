package dev.newsmill.launcher;

import com.typesafe.config.ConfigValueFactory;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.job.Job;
import dev.newsmill.job.SharedSettings;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What conf/ says about a job, for a scheduler to submit.
 *
 * @param values its settings, less those that change from run to run
 */
record ScheduledJob(
    String name,
    Path jar,
    List<Path> extraJars,
    String mainClass,
    SparkOptions options,
    Map<String, Object> values,
    Duration timeout) {
  /** What the scheduler sets, with values that stand in for a run's. */
  private static final Layer SAMPLE_RUN =
      layer(
          Map.of(
              "input",
              List.of("in"),
              "output",
              "out",
              "from",
              "2026-03-02",
              "until",
              "2026-03-03"));

  /** Fails for all that would otherwise fail, or leak, only when the job is due. */
  static ScheduledJob read(String name, Settings inConf, Installation installation)
      throws IOException {
    Job<?> job = installation.loadJob(name);
    Settings settings = installation.withFilesInConf(job, inConf.with(SAMPLE_RUN));
    Map<String, Object> values = settings.givenJobValues();
    values.keySet().removeAll(SAMPLE_RUN.values().keySet());
    if (settings.isGiven("previous")) {
      throw settings.invalid(
          "previous", "A schedule sets it for each day. Set stories = true instead.");
    }
    // On the first day, and after a missed one, there is no output of the day before.
    if (Boolean.TRUE.equals(values.get("stories"))) {
      values.putIfAbsent("missing-previous", "earlier");
    }
    SparkOptions options = installation.sparkOptions(settings);
    values.forEach((key, value) -> refuseSecret(name + "." + key, value.toString()));
    options.properties().forEach(ScheduledJob::refuseSecret);
    settings.require(
        options.isYarn(), "spark.master", "A schedule runs on YARN. Use --profile yarn.");
    for (Flag flag : job.flags()) {
      if (LocalSideFiles.namedBy(flag, values).isPresent()) {
        throw settings.invalid(
            flag.key(),
            "A scheduled job cannot read files of this machine. Put it on HDFS, and set %s.%s to its hdfs:// address."
                .formatted(name, flag.key()));
      }
    }
    if (values.get("embeddings") instanceof String model
        && !model.isEmpty()
        && new File(model).isDirectory()) {
      throw settings.invalid(
          "embeddings",
          "A scheduled job cannot read folders of this machine. Put it on HDFS, and give its hdfs:// address.");
    }
    SharedSettings.read(job, settings);
    job.checkSchedule(settings);
    Duration timeout = settings.duration("schedule.timeout");
    settings.require(
        timeout.toMinutes() > 0, "schedule.timeout", "Use a minute or more, as in 6h.");
    return new ScheduledJob(
        name,
        installation.jar(name),
        installation.extraJars(job, settings),
        job.getClass().getName(),
        options,
        values,
        timeout);
  }

  static void refuseSecret(String setting, String value) {
    if (Secrets.holdsSecret(setting, value)) {
      throw new UserError(
          "%s holds a secret, which Airflow's log or Oozie's folder would show. %s"
              .formatted(
                  setting,
                  setting.startsWith("spark.")
                      ? "Move it to the site's spark-defaults.conf, or a key of Hadoop's to a credential provider."
                      : "Leave it out of the address, and have the proxy or server admit the cluster's hosts without it. A feed's address may go into a sources file on HDFS."));
    }
  }

  private static Layer layer(Map<String, ?> values) {
    return new Layer(ConfigValueFactory.fromMap(values, "the scheduler"));
  }

  /** Whether each run goes on from the stories of the day before. */
  boolean followsStories() {
    return Boolean.TRUE.equals(values.get("stories"));
  }
}
