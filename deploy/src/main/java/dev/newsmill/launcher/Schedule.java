package dev.newsmill.launcher;

import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * All that the schedules in deploy/airflow and deploy/oozie take from conf/.
 *
 * @param crawl empty if there is none to count
 */
record Schedule(
    String root, int collectDays, int windowDays, String crawl, List<ScheduledJob> jobs) {
  static Schedule read(Installation installation, String profile) throws IOException {
    Settings shared = new Settings(Schema.NO_JOB, installation.layers(Schema.NO_JOB, profile));
    String root = StringUtils.stripEnd(shared.text("schedule.root").orElse(""), "/");
    String crawl = shared.text("schedule.crawl").orElse("");
    ScheduledJob.refuseSecret("schedule.root", root);
    ScheduledJob.refuseSecret("schedule.crawl", crawl);
    // They pass through templates, expressions and YARN's shell script as they are.
    shared.require(
        root.matches("[\\w./:@=+-]+"),
        "schedule.root",
        "Name a folder, in ASCII and without spaces.");
    shared.require(
        crawl.matches("[\\w./:@=+%*-]*"),
        "schedule.crawl",
        "Give a path or URL, in ASCII and without spaces or a query.");
    List<ScheduledJob> jobs = new ArrayList<>();
    for (String job : Schema.jobs()) {
      jobs.add(
          ScheduledJob.read(
              job, new Settings(job, installation.layers(job, profile)), installation));
    }
    return new Schedule(
        root,
        shared.number("schedule.collect-days", 1, 366),
        shared.number("schedule.window-days", 1, 36_500),
        crawl,
        jobs);
  }

  /** Whether the pipelines can make the entity graph, which they otherwise skip. */
  boolean hasIndex() {
    return jobs.stream()
        .filter(job -> job.name().equals("entity-graph"))
        .anyMatch(job -> !job.values().getOrDefault("index", "").equals(""));
  }

  boolean followsStories() {
    return jobs.stream().anyMatch(ScheduledJob::followsStories);
  }
}
