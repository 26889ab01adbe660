package dev.newsmill.nytcollector;

import dev.newsmill.UserError;
import dev.newsmill.collect.Collector;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.job.JobContext;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.Optional;

/** A run of nyt-collector. With no key it only completes what is stored. */
record TimesCollector(TimesSettings settings, JobContext context, Optional<ApiKey> key)
    implements Collector {
  @Override
  public String title() {
    return "New York Times articles";
  }

  @Override
  public String alternative() {
    return "The articles are stored with their summaries. Run without --bodies, or ask the Times for a licence to the full text.";
  }

  @Override
  public void collect(Harvest harvest) throws IOException {
    FailedRequests failed = new FailedRequests();
    try {
      if (key.isPresent()) {
        callApi(harvest, key.get(), failed);
      }
      if (settings.bodies()) {
        fetchBodies(harvest);
      }
    } catch (UserError stop) {
      if (!failed.isEmpty()) {
        context.warn(failed.describe());
      }
      throw stop;
    }
    if (!failed.isEmpty()) {
      throw new UserError(failed.describe());
    }
  }

  private void fetchBodies(Harvest harvest) throws IOException {
    // A whole month of the Archive runs a few hours past its end in UTC.
    DateRange dates =
        settings.mode() == TimesSettings.Mode.ARCHIVE
            ? ArchiveCollector.kept(settings.collector().dates())
            : settings.collector().dates();
    harvest.fetchBodiesIn(
        dates, key.isPresent() ? CollectorSettings.NO_LIMIT : settings.collector().maxArticles());
  }

  private void callApi(Harvest harvest, ApiKey apiKey, FailedRequests failed) throws IOException {
    boolean archive = settings.mode() == TimesSettings.Mode.ARCHIVE;
    DailyQuota quota =
        new DailyQuota(
            harvest.journal("calls", DailyQuota.Use.class),
            archive ? "archive" : "search",
            settings);
    TimesApi api = new TimesApi(harvest, settings, apiKey, quota, failed);
    try {
      if (archive) {
        new ArchiveCollector(api, quota, failed, settings, harvest, context).run();
      } else {
        new SearchCollector(api, quota, settings, harvest, context).run();
      }
    } catch (DailyQuota.Exhausted exhausted) {
      harvest.counts().add("stopped_at_daily_limit");
      context.warn(
          exhausted.getMessage()
              + " All that was found is stored. Run the same command tomorrow, and it goes on where it stopped.");
    }
  }
}
