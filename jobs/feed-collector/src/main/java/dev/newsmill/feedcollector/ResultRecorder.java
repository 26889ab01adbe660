package dev.newsmill.feedcollector;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.SharedIntake;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.feedcollector.page.Fingerprints;
import dev.newsmill.feedcollector.page.PageResult;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Stores and counts what came of one outlet's pages. Each entry gets exactly one count. */
final class ResultRecorder {
  /** The article is there, but its text is not to be had. */
  private static final Set<Reason> KEEP_ENTRY =
      Set.of(Reason.BLOCKED, Reason.PAYWALL, Reason.NO_TEXT);

  private final SharedIntake intake;
  private final String outlet;
  private final Predicate<URI> isOwn;
  private final String rules;
  private final PageTally tally = new PageTally();

  /** {@code rules} changes with all that decides whether a page can be read. */
  ResultRecorder(SharedIntake intake, String outlet, Predicate<URI> isOwn, String rules) {
    this.intake = intake;
    this.outlet = outlet;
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
    return page.isDue(rules);
  }

  synchronized void record(Lead lead, Frontier.Listed listed, PageResult result, boolean isNew) {
    if (result instanceof PageResult.Failed failed) {
      if (isNew) {
        tally.failed(failed);
      }
      fail(lead, listed, failed, rules);
      return;
    }
    tally.succeeded();
    if (result instanceof PageResult.Stored stored) {
      intake.found(lead, stored.id());
      intake.count(Counts.ALREADY_STORED);
    } else if (result instanceof PageResult.Read read) {
      if (lead.wants(read.article())) {
        add(lead, read.article(), read.fingerprints(), listed.feed());
      } else {
        intake.outsideDates(lead, requireNonNull(read.article().published()));
        intake.count(Counts.OUTSIDE_DATES);
      }
    }
  }

  synchronized void notTried(PageResult.Failed page) {
    tally.failed(page);
  }

  /** For --no-pages, where no request may find out whether a link leads back to the outlet. */
  synchronized void keepWithoutPage(Lead lead, Frontier.Listed listed) {
    URI url = WebUrls.parse(lead.url()).orElseThrow();
    if (isOwn.test(url) && hasText(listed.entry())) {
      tally.succeeded();
      addEntry(lead, listed, lead.url());
    } else {
      PageResult.Failed failed =
          new PageResult.Failed(
              url,
              isOwn.test(url) ? Reason.NO_TEXT : Reason.HOST_NOT_ALLOWED,
              FetchFailure.NO_STATUS,
              true);
      tally.failed(failed);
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
      addEntry(lead, new Frontier.Listed(page.entry(), feed), lead.url());
    }
    intake.forget(lead);
  }

  private void fail(
      Lead lead, Frontier.Listed listed, PageResult.Failed failed, String triedUnder) {
    Article entry = listed.entry();
    int tries =
        failureOf(lead).map(SharedIntake.FailedPage::tries).orElse(0) + (failed.wasTried() ? 1 : 0);
    if (KEEP_ENTRY.contains(failed.reason())
        && isOwn.test(failed.url())
        && hasText(entry)
        && !intake.has(intake.articleId(lead))) {
      boolean isRedirected = !WebUrls.parse(lead.url()).equals(Optional.of(failed.url()));
      addEntry(
          lead,
          listed,
          isRedirected
              ? Links.ofLink(failed.url().toString()).orElseThrow().toString()
              : lead.url());
    } else {
      intake.count(failed.wasTried() ? Counts.of(failed.reason()) : Counts.NOT_TRIED);
    }
    Article kept =
        failed.reason().isWorthRetrying() ? entry : entry.withTexts(entry.summary(), null);
    intake.failed(
        new SharedIntake.FailedPage(lead, kept, failed.reason(), tries, triedUnder),
        failed.status());
  }

  private void addEntry(Lead lead, Frontier.Listed listed, String url) {
    Article entry = listed.entry();
    Article article =
        Article.of(
            outlet,
            url,
            new ExtractedArticle(
                entry.title(),
                entry.published(),
                entry.section(),
                entry.authors(),
                entry.summary(),
                null,
                null),
            entry.fetched());
    add(lead, article, Fingerprints.ofEntry(article), listed.feed());
  }

  private void add(Lead lead, Article article, List<String> fingerprints, FeedHealth feed) {
    switch (intake.offer(lead, article, fingerprints)) {
      case NEW -> {
        feed.added++;
        feed.addedWithoutBody += article.body() == null ? 1 : 0;
        feed.sawArticleOf(Objects.requireNonNullElseGet(article.published(), Instant::now));
      }
      case BODY -> intake.count(Counts.BODIES_ADDED);
      case KNOWN -> intake.count(Counts.ALREADY_STORED);
    }
  }

  private static boolean hasText(Article entry) {
    return entry.title() != null || entry.summary() != null;
  }
}
