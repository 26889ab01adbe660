package dev.newsmill.warccounter;

import static dev.newsmill.report.Numbers.count;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.newsmill.UserError;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.settings.DateRange;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.index.BaseUrl;
import dev.newsmill.warccounter.index.ClusterIndex.Blocks;
import dev.newsmill.warccounter.index.Crawl;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Lookups;
import dev.newsmill.warccounter.scan.Lookups.Found;
import dev.newsmill.warccounter.scan.Lookups.Search;
import dev.newsmill.warccounter.scan.Opener;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the addresses of pages: in the crawls' indexes, or in the user's tables. */
final class AddressLookup {
  private static final String CHECK_THE_SITE =
      "Check the spelling of --site; a site may also keep the crawler out, or redirect to another host.";

  private record InCrawl<T>(Crawl crawl, T value) implements Serializable {}

  private final FileTaskRunner runner;
  private final ComputeContext context;
  private final CounterSettings settings;
  private final CounterInput input;
  private final BaseUrl base;

  AddressLookup(FileTaskRunner runner, CounterSettings settings, CounterInput input)
      throws IOException {
    this.runner = runner;
    context = runner.context();
    this.settings = settings;
    this.input = input;
    base = BaseUrl.of(settings.baseUrl(), context.storage());
  }

  AddressPlan plan() throws IOException {
    List<Found> found = input.searched().isEmpty() ? inTables() : inBlocks(search());
    Set<String> wholeFiles = input.archives().stream().map(Archive::location).collect(toSet());
    AddressPlan plan = AddressPlan.of(context, runner.environment(), settings, found, wholeFiles);
    if (plan.batches().isEmpty() && input.archives().isEmpty()) {
      discardWork();
      throw noPages(found);
    }
    context.note(plan.describe());
    return plan;
  }

  private List<Found> inTables() {
    BaseUrl below = base;
    return runner.run(
        "Reading " + count(input.tables().size(), "table") + " of addresses",
        input.tables(),
        Archive::location,
        (environment, opener, table) -> lookups(environment, opener, below).readTable(table));
  }

  private List<InCrawl<Search>> search() throws IOException {
    BaseUrl below = base;
    try {
      return runner.run(
          "Searching the index of " + count(input.searched().size(), "crawl"),
          input.searched(),
          crawl -> below.below(crawl.clusterIndex()),
          (environment, opener, crawl) ->
              new InCrawl<>(crawl, lookups(environment, opener, below).search(crawl)));
    } catch (UserError e) {
      discardWork();
      throw e;
    }
  }

  private void discardWork() throws IOException {
    runner.environment().value().work().discard(context.storage());
  }

  private List<Found> inBlocks(List<InCrawl<Search>> searches) {
    BaseUrl below = base;
    if (searches.stream().anyMatch(search -> !search.value().hasRanges())) {
      context.warn(
          "The server does not answer Range requests, so each file was read from its start. The"
              + " counts are the same; a server that does would send far less.");
    }
    List<InCrawl<Blocks>> blocks =
        searches.stream()
            .flatMap(in -> in.value().blocks().stream().map(run -> new InCrawl<>(in.crawl(), run)))
            .toList();
    List<InCrawl<Found>> found =
        runner.run(
            "Reading the sites' part of the index",
            blocks,
            in -> below.below(in.crawl().indexFile(in.value().file())),
            (environment, opener, in) ->
                new InCrawl<>(
                    in.crawl(),
                    lookups(environment, opener, below).readBlocks(in.crawl(), in.value())));
    warnOfGaps(found);
    return found.stream().map(InCrawl::value).toList();
  }

  private static Lookups lookups(TaskEnvironment environment, Opener opener, BaseUrl base) {
    return new Lookups(opener, environment.work(), environment.settings().question(), base);
  }

  /** A crawl without a site would otherwise pass for months in which the site wrote nothing. */
  private void warnOfGaps(List<InCrawl<Found>> found) {
    for (String site : sites()) {
      Set<Crawl> withPages =
          found.stream()
              .filter(in -> in.value().sitesWithPages().contains(site))
              .map(InCrawl::crawl)
              .collect(toSet());
      List<Crawl> without =
          input.searched().stream().filter(crawl -> !withPages.contains(crawl)).toList();
      if (!without.isEmpty()) {
        context.warn(
            "%s has no page in %s%s.%s"
                .formatted(
                    site,
                    names(without),
                    dates(),
                    withPages.isEmpty() ? " " + CHECK_THE_SITE : ""));
      }
    }
  }

  private UserError noPages(List<Found> found) {
    List<Crawl> crawls = input.searched();
    List<Map<AddressCount, Long>> counts = found.stream().map(Found::leftOut).toList();
    String leftOut = AddressCount.describe(counts);
    String cure =
        AddressCount.OUTSIDE_DATES.sumIn(counts) > 0
            ? "Widen the dates."
            : crawls.isEmpty() ? "Check the query that made it." : CHECK_THE_SITE;
    return new UserError(
        "There is no page%s in %s%s. %s"
            .formatted(
                sites().isEmpty() ? "" : " of " + String.join(" or ", sites()),
                crawls.isEmpty() ? "the table of addresses" : names(crawls),
                leftOut.isEmpty() ? "" : " (captures left out: " + leftOut + ")",
                cure));
  }

  private static String names(List<Crawl> crawls) {
    return crawls.stream().map(Crawl::id).collect(joining(", "));
  }

  private List<String> sites() {
    return settings.question().sites().hosts();
  }

  private String dates() {
    return settings.question().dates().equals(DateRange.ALL) ? "" : " between --from and --until";
  }
}
