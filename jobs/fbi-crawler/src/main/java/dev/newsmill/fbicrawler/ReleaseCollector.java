package dev.newsmill.fbicrawler;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.Collector;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.Harvest;
import dev.newsmill.job.JobContext;
import java.io.IOException;

/** A run of fbi-crawler. */
record ReleaseCollector(CrawlerSettings settings, JobContext context) implements Collector {
  static final String ALTERNATIVE = "Use --source doj, which reads the Justice Department's API.";

  @Override
  public String title() {
    return "Press releases";
  }

  @Override
  public String alternative() {
    return ALTERNATIVE;
  }

  @Override
  public void collect(Harvest harvest) throws IOException {
    CollectorSettings shared = settings.collector();
    if (settings.source() == CrawlerSettings.Source.DOJ) {
      context.note("Reading the Justice Department's API");
      DojApi api = new DojApi(harvest.fetcher(), shared, settings.filter());
      ListingCrawl walk =
          new ListingCrawl(
              api, shared.nameFor("doj", settings.filter().describe()), settings, harvest);
      if (walk.startsOver()) {
        context.note(
            "An earlier newsmill did not compare the API's counts, so this run reads all of it once more.");
      }
      try {
        walk.run();
      } finally {
        harvest.counts().add("missing_releases", api.missing());
        api.warnings().forEach(context::warn);
      }
    } else {
      context.note("Reading " + shared.http().hosts().target(settings.listing()));
      SiteListing listing = new SiteListing(harvest.fetcher(), settings, context::warn);
      new ListingCrawl(
              listing,
              shared.nameFor(
                  settings.listing().toString(), settings.layout().describe(), shared.rules()),
              settings,
              harvest)
          .run();
      harvest.retryArticles();
      listing.requireAllSitemaps();
    }
  }

  @Override
  public Article complete(Article article) {
    return article.section() != null || article.url() == null
        ? article
        : article.withSection(OfficeNames.inUrl(article.url()).orElse(null));
  }
}
