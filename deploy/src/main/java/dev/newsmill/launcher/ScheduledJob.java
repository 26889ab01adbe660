package dev.newsmill.launcher;

import dev.newsmill.job.Job;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What conf/ says about a job, for a scheduler to submit.
 *
 * @param values its settings, less those that change from run to run
 */
record ScheduledJob(
    String name, Path jar, String mainClass, SparkOptions options, Map<String, Object> values) {
  private static final List<String> SET_BY_THE_SCHEDULER =
      List.of("input", "output", "from", "until");

  static ScheduledJob read(String name, Settings settings, Installation installation)
      throws IOException {
    Job<?> job = installation.loadJob(name);
    Map<String, Object> values = settings.givenJobValues();
    values.keySet().removeAll(SET_BY_THE_SCHEDULER);
    SparkOptions options = installation.sparkOptions(settings);
    for (Flag flag : job.flags()) {
      if (options.isClusterMode() && LocalSideFiles.namedBy(flag, values).isPresent()) {
        throw settings.invalid(
            flag.key(),
            "A scheduled job cannot read files of this machine. Put it on HDFS, and give its hdfs:// address.");
      }
    }
    return new ScheduledJob(
        name,
        installation.jar(name),
        job.getClass().getName(),
        options,
        values);
  }
}
