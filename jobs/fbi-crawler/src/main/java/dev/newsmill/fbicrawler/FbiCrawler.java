package dev.newsmill.fbicrawler;

import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.util.List;

/** The fbi-crawler job: collects press releases from fbi.gov or the Justice Department's API. */
public final class FbiCrawler implements Job<CrawlerSettings> {
  static final String NAME = "fbi-crawler";

  public static void main(String[] args) {
    Harness.main(new FbiCrawler(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Collects press releases of the FBI, from fbi.gov or the Justice Department's API.";
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "source",
            "NAME",
            "fbi crawls fbi.gov, which often refuses robots, and doj reads the Justice Department's API, which needs no key."),
        new Flag(
            "listing",
            "URL",
            "With fbi: a listing, an RSS or Atom feed, or a sitemap; %s by default."
                .formatted(CrawlerSettings.PRESS_RELEASES)),
        new Flag("topic", "NAME", "With doj: keep only this topic, such as \"Public Corruption\"."),
        new Flag("all-releases", "", "With doj: also keep releases that do not mention the FBI."),
        new Flag("max-articles", "N", "Stop after the first N releases, stored ones included."),
        new Flag("delay", "DURATION", "The least time between two requests to a host."),
        CollectorSettings.BASE_URL);
  }

  @Override
  public CrawlerSettings read(Settings settings) {
    return CrawlerSettings.read(settings);
  }

  @Override
  public Result run(CrawlerSettings settings, JobContext context) throws IOException {
    return Harvest.run(settings.collector(), context, new ReleaseCollector(settings, context));
  }
}
