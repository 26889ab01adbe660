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
record Times(TimesSettings settings, JobContext context, Optional<ApiKey> key)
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
    Gaps gaps = new Gaps();
    try {
      if (key.isPresent()) {
        askApi(harvest, key.get(), gaps);
      }
      if (settings.bodies()) {
        fetchBodies(harvest);
      }
    } catch (UserError stop) {
      if (!gaps.isEmpty()) {
        context.warn(gaps.describe());
      }
      throw stop;
    }
    if (!gaps.isEmpty()) {
      throw new UserError(gaps.describe());
    }
  }

  private void fetchBodies(Harvest harvest) throws IOException {
    // A whole month of the Archive runs a few hours past its end in UTC.
    DateRange dates =
        settings.mode() == TimesSettings.Mode.ARCHIVE
            ? Archive.kept(settings.collector().dates())
            : settings.collector().dates();
    harvest.fetchBodiesIn(
        dates, key.isPresent() ? CollectorSettings.NO_LIMIT : settings.collector().maxArticles());
  }

  private void askApi(Harvest harvest, ApiKey apiKey, Gaps gaps) throws IOException {
    boolean archive = settings.mode() == TimesSettings.Mode.ARCHIVE;
    Quota quota =
        new Quota(
            harvest.journal("calls", Quota.Use.class), archive ? "archive" : "search", settings);
    Api api = new Api(harvest, settings, apiKey, quota, gaps);
    try {
      if (archive) {
        new Archive(api, quota, gaps, settings, harvest, context).run();
      } else {
        new Searches(api, quota, settings, harvest, context).run();
      }
    } catch (Quota.Spent spent) {
      harvest.counts().add("stopped_at_daily_limit");
      context.warn(
          spent.getMessage()
              + " All that was found is stored. Run the same command tomorrow, and it goes on where it stopped.");
    }
  }
}
