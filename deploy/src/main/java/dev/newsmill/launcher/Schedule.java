package dev.newsmill.launcher;

import static java.util.Objects.requireNonNull;

import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * All that the schedules in deploy/airflow and deploy/oozie take from conf/.
 *
 * @param crawl empty if there is none to count
 * @param collectors those that the daily pipeline runs; {@code jobs} has no others
 */
record Schedule(
    String root,
    int collectDays,
    int windowDays,
    String crawl,
    List<String> collectors,
    List<ScheduledJob> jobs) {
  private static final String FEEDS = "feed-collector";
  private static final List<String> SERVICES = List.of("fbi-crawler", "nyt-collector");
  private static final List<String> COLLECTORS =
      Stream.concat(Stream.of(FEEDS), SERVICES.stream()).toList();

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
    Map<String, Settings> ofJobs = new TreeMap<>();
    for (String job : Schema.jobs()) {
      ofJobs.put(job, new Settings(job, installation.layers(job, profile)));
    }
    List<String> collectors = collectors(shared, ofJobs);
    ofJobs.keySet().removeIf(job -> COLLECTORS.contains(job) && !collectors.contains(job));
    List<ScheduledJob> jobs = new ArrayList<>();
    for (Map.Entry<String, Settings> job : ofJobs.entrySet()) {
      jobs.add(ScheduledJob.read(job.getKey(), job.getValue(), installation));
    }
    return new Schedule(
        root,
        shared.number("schedule.collect-days", 1, 366),
        shared.number("schedule.window-days", 1, 36_500),
        crawl,
        collectors,
        jobs);
  }

  /** Those that were chosen; else with outlets all that have settings; else the two services. */
  private static List<String> collectors(Settings shared, Map<String, Settings> ofJobs) {
    List<String> chosen = shared.texts("schedule.collectors");
    shared.require(
        COLLECTORS.containsAll(chosen),
        "schedule.collectors",
        "Choose among " + String.join(", ", COLLECTORS) + ".");
    if (!chosen.isEmpty()) {
      return COLLECTORS.stream().filter(chosen::contains).toList();
    }
    Settings feeds = requireNonNull(ofJobs.get(FEEDS));
    if (feeds.texts("site").isEmpty()
        && feeds.texts("feed").isEmpty()
        && feeds.text("sources").isEmpty()) {
      return SERVICES;
    }
    Set<String> sharedKeys = shared.jobValues().keySet();
    return COLLECTORS.stream()
        .filter(
            job ->
                !sharedKeys.containsAll(requireNonNull(ofJobs.get(job)).givenJobValues().keySet()))
        .toList();
  }

  List<String> unusedCollectors() {
    return COLLECTORS.stream().filter(job -> !collectors.contains(job)).toList();
  }

  /** Tells whoever has added outlets to a pipeline of the two services which of those still run. */
  Optional<String> describeCollectors() {
    return collectors.equals(SERVICES)
        ? Optional.empty()
        : Optional.of(
            "The daily pipeline collects with %s. To choose otherwise, set schedule.collectors."
                .formatted(String.join(", ", collectors)));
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
