package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.SharedIntake;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.feedcollector.listing.Entries;
import dev.newsmill.feedcollector.page.Fingerprints;
import dev.newsmill.feedcollector.page.PageResult;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.feedcollector.sources.Outlet;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Stores and counts what came of one outlet's pages. Each entry gets exactly one count. */
final class ResultRecorder {
  /** The article is there, but its text is not to be had. */
  private static final Set<Reason> KEEP_ENTRY =
      Set.of(Reason.BLOCKED, Reason.PAYWALL, Reason.NO_TEXT);

  /** A feed can be ahead of the site's cache, so a page that seems absent gets one more try. */
  private static final Set<Reason> TRY_TWICE = Set.of(Reason.NOT_FOUND, Reason.NO_TEXT);

  private static final Duration BEFORE_SECOND_TRY = Duration.ofHours(1);

  /** Where an entry came from. */
  enum Origin {
    FEED,
    /** A sitemap, which will still list it in a later run, among much that is no article. */
    ARCHIVE,
    RETRY
  }

  private final SharedIntake intake;
  private final String outlet;
  private final Set<String> allOutlets;
  private final Predicate<URI> isOwn;
  private final String rules;
  private final PageTally tally = new PageTally();

  /** {@code rules} changes with all that decides whether a page can be read. */
  ResultRecorder(
      SharedIntake intake,
      String outlet,
      Set<String> allOutlets,
      Predicate<URI> isOwn,
      String rules) {
    this.intake = intake;
    this.outlet = outlet;
    this.allOutlets = allOutlets;
    this.isOwn = isOwn;
    this.rules = rules;
  }

  PageTally tally() {
    return tally;
  }

  /** What another outlet made of a link says nothing about this one's. */
  Optional<SharedIntake.FailedPage> failureOf(Lead lead) {
    return intake.failure(lead).filter(page -> outlet.equals(page.entry().source()));
  }

  boolean isDue(SharedIntake.FailedPage page) {
    return page.isDue(rules)
        || (TRY_TWICE.contains(page.reason())
            && page.tries() == 1
            && requireNonNull(page.entry().fetched())
                .plus(BEFORE_SECOND_TRY)
                .isBefore(Instant.now()));
  }

  /** Notes a page before its turn, since the feed may drop it while a killed run is down. */
  void expect(Lead lead, Article entry) {
    if (failureOf(lead).isEmpty()) {
      Article heading = entry.withTexts(entry.summary(), null);
      intake.failed(
          new SharedIntake.FailedPage(lead, heading, Reason.NOT_TRIED, 0, rules),
          FetchFailure.NO_STATUS);
    }
  }

  synchronized void record(Lead lead, Listed listed, PageResult result, Origin origin) {
    if (result instanceof PageResult.Failed failed) {
      if (origin == Origin.FEED || failed.reason().mayPass()) {
        tally.failed(failed, origin != Origin.RETRY);
      }
      if (origin == Origin.ARCHIVE && !failed.wasTried()) {
        intake.count(Counts.NOT_TRIED);
      } else if (isWanted(lead, failed.entry())) {
        fail(lead, listed, failed, rules);
      }
      return;
    }
    tally.succeeded();
    if (result instanceof PageResult.Stored stored) {
      intake.found(lead, stored.id());
      intake.count(Counts.ALREADY_STORED);
    } else if (result instanceof PageResult.Read read && isWanted(lead, read.article())) {
      add(lead, read.article(), read.fingerprints(), listed);
    }
  }

  /** For --no-pages, where no request may find out whether a link leads back to the outlet. */
  synchronized void keepWithoutPage(Lead lead, Listed listed) {
    URI url = WebUrls.parse(lead.url()).orElseThrow();
    if (isOwn.test(url) && hasText(listed.entry())) {
      tally.succeeded();
      addEntry(lead, listed, listed.entry(), lead.url());
    } else {
      Reason reason = isOwn.test(url) ? Reason.NO_TEXT : Reason.HOST_NOT_ALLOWED;
      PageResult.Failed failed =
          new PageResult.Failed(listed.entry(), url, reason, FetchFailure.NO_STATUS, true);
      tally.failed(failed, true);
      // Under no rules, so that a run with pages tries it.
      fail(lead, listed, failed, "");
    }
  }

  /** Stops trying a page. If it may well exist, its entry is better than nothing. */
  synchronized void giveUp(SharedIntake.FailedPage page, FeedHealth feed) {
    Lead lead = page.lead();
    if (page.reason().mayPass()
        && !intake.has(intake.articleId(lead))
        && hasText(page.entry())
        && WebUrls.parse(lead.url()).filter(isOwn).isPresent()) {
      intake.count(Counts.RETRIED);
      addEntry(lead, new Listed(page.entry(), feed), page.entry(), lead.url());
    }
    intake.forget(lead);
  }

  /** Counts an article whose page puts it outside the dates. */
  private boolean isWanted(Lead lead, Article article) {
    if (!lead.wants(article)) {
      intake.outsideDates(lead, requireNonNull(article.published()));
      intake.count(Counts.OUTSIDE_DATES);
    }
    return lead.wants(article);
  }

  private void fail(Lead lead, Listed listed, PageResult.Failed failed, String triedUnder) {
    Article entry = failed.entry();
    Optional<SharedIntake.FailedPage> before = failureOf(lead);
    boolean isKept =
        KEEP_ENTRY.contains(failed.reason())
            && isOwn.test(failed.url())
            && hasText(entry)
            && !intake.has(intake.articleId(lead));
    if (isKept) {
      boolean isRedirected = !WebUrls.parse(lead.url()).equals(Optional.of(failed.url()));
      addEntry(
          lead,
          listed,
          entry,
          isRedirected ? Links.withoutTracking(failed.url()).toString() : lead.url());
    } else {
      intake.count(failed.wasTried() ? Counts.of(failed.reason()) : Counts.NOT_TRIED);
    }
    if (failed.wasTried() || isKept || before.isEmpty()) {
      Reason reason = failed.wasTried() ? failed.reason() : Reason.NOT_TRIED;
      int tries =
          before.map(SharedIntake.FailedPage::tries).orElse(0) + (failed.wasTried() ? 1 : 0);
      Article kept =
          failed.reason().isWorthRetrying() ? entry : entry.withTexts(entry.summary(), null);
      intake.failed(
          new SharedIntake.FailedPage(lead, kept, reason, tries, triedUnder), failed.status());
    }
  }

  private void addEntry(Lead lead, Listed listed, Article entry, String url) {
    Article article = Entries.at(url, outlet, entry.withTexts(entry.summary(), null));
    add(lead, article, Fingerprints.ofEntry(article, listed.hasUniqueHeading()), listed);
  }

  private void add(Lead lead, Article article, List<String> fingerprints, Listed listed) {
    // Two outlets may share a registered domain, and list each other's articles.
    String url = requireNonNull(article.url());
    String source =
        WebUrls.parse(url).map(Outlet::nameAt).filter(allOutlets::contains).orElse(outlet);
    List<String> all =
        Stream.concat(fingerprints.stream(), listed.fingerprints().stream()).toList();
    switch (intake.offer(lead, Entries.at(url, source, article), all)) {
      case NEW -> listed.feed().add(article);
      case BODY -> intake.count(Counts.BODIES_ADDED);
      case KNOWN -> intake.count(Counts.ALREADY_STORED);
    }
  }

  private static boolean hasText(Article entry) {
    return entry.title() != null || entry.summary() != null;
  }
}
