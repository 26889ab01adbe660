package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Digests;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.collect.SharedIntake;
import dev.newsmill.feedcollector.listing.ListingParser;
import dev.newsmill.feedcollector.page.PageReader;
import dev.newsmill.feedcollector.sources.Outlet;
import dev.newsmill.feedcollector.web.OutletClient;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One outlet's part of a run: its feeds, their new pages, earlier failures, and for --from its
 * sitemaps.
 *
 * @param onState hears of each state that may be stored once the articles so far are
 */
record OutletCrawl(
    FeedSettings settings,
    SharedIntake intake,
    OutletClient client,
    Executor threads,
    Set<String> allOutlets,
    Consumer<OutletState> onState) {

  OutletHealth run(Outlet named, OutletState before, List<SharedIntake.FailedPage> failures)
      throws IOException {
    CollectorSettings shared = settings.collector();
    ListingFetcher fetcher =
        new ListingFetcher(
            client,
            new ListingParser(named.name(), shared.http().blockPages()),
            shared.replyBytes());
    OutletFeeds feeds = new OutletFeeds(named, before, fetcher, settings);
    feeds.readAll();
    onState.accept(feeds.stateAfterDiscovery());

    Outlet outlet = feeds.outlet();
    Predicate<URI> isOwn = url -> outlet.owns(url) || shared.http().hosts().allows(url);
    ResultRecorder recorder =
        new ResultRecorder(
            intake,
            outlet.name(),
            allOutlets,
            isOwn,
            Digests.id(shared.rules() + outlet.domains()));
    PageReader pages =
        new PageReader(client, shared.scraper(), settings.paywalls(), isOwn, intake::hasBody);
    Frontier frontier = new Frontier(settings, intake, pages, recorder, threads);
    List<FeedHealth> rows = new ArrayList<>(feeds.rows());

    Instant oldest = Instant.now().minus(settings.keepFailures());
    failures.stream()
        .filter(page -> requireNonNull(page.entry().fetched()).isBefore(oldest))
        .forEach(page -> recorder.giveUp(page, rows.get(0)));
    frontier.take(Listed.newestFirst(feeds.reads()), ResultRecorder.Origin.FEED);
    if (settings.fetchesPages()) {
      frontier.retry(failures.stream().filter(recorder::isDue).toList(), rows.get(0));
    }
    List<FeedHealth> walked =
        settings.walksSitemaps() ? walk(feeds, fetcher, frontier, isOwn) : List.of();
    boolean hasArchive = walked.stream().anyMatch(row -> row.trouble == null);
    if (hasArchive) {
      rows.removeIf(
          row -> Trouble.NO_FEED.equals(row.trouble) && row.added == 0 && row.listed == 0);
    }
    rows.addAll(walked);

    PageTally tally = recorder.tally();
    Trouble trouble = tally.isEmpty() ? before.pageTrouble() : tally.trouble().orElse(null);
    onState.accept(feeds.stateAtEnd(client.isOutOfTime() ? null : trouble));
    return new OutletHealth(
        outlet.name(),
        rows,
        client.isOutOfTime() ? Trouble.UNFINISHED : trouble,
        tally.hasFailed(),
        settings.walksSitemaps() && !hasArchive && frontier.room() > 0 && !reachBack(feeds),
        feeds.warnings());
  }

  private List<FeedHealth> walk(
      OutletFeeds feeds, ListingFetcher fetcher, Frontier frontier, Predicate<URI> isOwn)
      throws IOException {
    Set<URI> read =
        feeds.reads().stream()
            .filter(feed -> feed.parts() == null)
            .map(FeedReader.Read::url)
            .collect(Collectors.toSet());
    ArchiveWalk archive =
        new ArchiveWalk(fetcher, frontier, isOwn, settings.collector().dates(), read);
    List<FeedHealth> rows = new ArrayList<>();
    for (URI root : feeds.sitemapRoots()) {
      // A site need not have the sitemap that was guessed.
      archive
          .walk(root)
          .filter(
              row ->
                  row.trouble == null
                      || !row.trouble.isPermanent()
                      || !root.getPath().equals("/sitemap.xml"))
          .ifPresent(rows::add);
    }
    return rows;
  }

  /** Whether the feeds alone go back to --from, as far as this run has seen them. */
  private boolean reachBack(OutletFeeds feeds) {
    Instant from = settings.collector().dates().from();
    return feeds.reads().stream()
        .anyMatch(
            read ->
                read.isPlainSitemap()
                    || read.health().isUnchanged
                    || read.entries().stream()
                        .anyMatch(
                            entry ->
                                entry.published() != null && !entry.published().isAfter(from)));
  }
}
