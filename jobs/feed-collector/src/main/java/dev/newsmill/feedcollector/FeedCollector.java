package dev.newsmill.feedcollector;

import dev.newsmill.UserError;
import dev.newsmill.collect.Harvest;
import dev.newsmill.corpus.format.SideTables;
import dev.newsmill.feedcollector.sources.Outlet;
import dev.newsmill.feedcollector.sources.Source;
import dev.newsmill.feedcollector.sources.SourceList;
import dev.newsmill.http.AddressGuard;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.HttpSettings;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.settings.Flag;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The feed-collector job: follows any outlets by their feeds and sitemaps. */
public final class FeedCollector implements Job<FeedSettings> {
  static final String NAME = "feed-collector";

  private final AddressGuard.Resolver resolver;

  public FeedCollector() {
    this(AddressGuard.Resolver.SYSTEM);
  }

  FeedCollector(AddressGuard.Resolver resolver) {
    this.resolver = resolver;
  }

  public static void main(String[] args) {
    Harness.main(new FeedCollector(), args);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String purpose() {
    return "Collects the articles of any news sites, by their RSS, Atom or JSON feeds and sitemaps.";
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag("site", "URL", "An outlet's home page, from which its feeds are found."),
        new Flag("feed", "URL", "An RSS, Atom or JSON feed, or a sitemap."),
        new Flag("sources", Flag.SIDE_FILE, "Sites or feeds: a URL a line, CSV or OPML."),
        new Flag(
            "max-articles",
            "N",
            "Take only each outlet's newest N articles, stored ones included."),
        new Flag("delay", "DURATION", "The least time between two requests to a host."),
        new Flag(
            "no-pages", "", "Fetch no article's page, and keep the feeds' titles and summaries."));
  }

  @Override
  public FeedSettings read(Settings settings) {
    FeedSettings own = FeedSettings.read(settings);
    if (!own.hasSources()) {
      throw new UserError(
          "No outlet was named for feed-collector. Add --site URL, --feed URL or --sources FILE.");
    }
    return own;
  }

  @Override
  public Result run(FeedSettings settings, JobContext context) throws IOException {
    List<Source> sources = new ArrayList<>(settings.named());
    if (!settings.file().isEmpty()) {
      String text = SideTables.text(settings.file(), context.storage(), warning -> {});
      sources.addAll(SourceList.read(text, settings.file(), context::warn));
    }
    Set<String> hosts =
        sources.stream()
            .flatMap(
                source -> Stream.concat(Stream.of(source.home()), Stream.ofNullable(source.feed())))
            .map(URI::getRawAuthority)
            .collect(Collectors.toSet());
    HttpSettings http = settings.collector().http();
    AddressGuard guard =
        new AddressGuard(
            url -> hosts.contains(url.getRawAuthority()) || http.hosts().allows(url), resolver);
    try (Fetcher fetcher = new Fetcher(http, guard)) {
      Crawl crawl = new Crawl(settings, Outlet.of(sources), fetcher, context);
      Result result = Harvest.run(settings.collector(), context, crawl);
      return crawl.report().addTo(result, context.draft());
    }
  }
}
