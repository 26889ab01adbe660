package dev.newsmill.collect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.Outcome;
import dev.newsmill.collect.store.ArticleStore;
import dev.newsmill.job.Ticker;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Commits fetched articles to the store, and updates the crawl state and the counters. */
final class ArticleCommitter {
  private static final int EXAMPLES = 10;
  private static final Comparator<Article> NEWEST_FIRST =
      Comparator.comparing(
              (Article article) -> requireNonNullElse(article.published(), Instant.MIN))
          .reversed()
          .thenComparing(Article::id);

  final ArticleStore store;
  final CrawlState crawlState;
  final Counts counts = new Counts();

  private final Ticker ticker;
  private List<Article> newest = List.of();
  private long firstTries;
  private long firstFailures;

  ArticleCommitter(ArticleStore store, CrawlState crawlState, Ticker ticker) {
    this.store = store;
    this.crawlState = crawlState;
    this.ticker = ticker;
  }

  /** Stores articles that are all new, and whose pages have therefore not failed. */
  void add(List<Article> articles) throws IOException {
    articles.forEach(article -> crawlState.forget(article.id()));
    commit(articles, List.of());
  }

  /** Stores new articles and bodies. The crawl state is committed last, so it is never ahead. */
  void commit(List<Article> articles, List<Article> bodies) throws IOException {
    store.add(articles);
    store.addBodies(bodies);
    crawlState.commit();
    counts.add(Counts.ADDED, articles.size());
    newest =
        Stream.concat(newest.stream(), articles.stream())
            .sorted(NEWEST_FIRST)
            .limit(EXAMPLES)
            .toList();
    ticker.show(
        "Added %s of %s listed"
            .formatted(
                Numbers.count(counts.get(Counts.ADDED)), Numbers.count(counts.get(Counts.LISTED))));
  }

  /** Stores pages as articles of their own, after post-processing. */
  BatchFetcher.ResultHandler asArticles(UnaryOperator<Article> postProcess) {
    return new BatchFetcher.ResultHandler() {
      @Override
      public boolean skipIfStored(Lead lead, String articleId) {
        if (store.has(articleId)) {
          crawlState.found(lead, articleId);
          counts.add(Counts.ALREADY_STORED);
        }
        return store.has(articleId);
      }

      @Override
      public void commit(List<BatchFetcher.PageResult> pageResults) throws IOException {
        Map<String, Article> articles = new LinkedHashMap<>();
        forEachRead(
            pageResults,
            (lead, article) -> {
              if (!lead.wants(article)) {
                crawlState.outsideDates(lead, requireNonNull(article.published()));
                counts.add(Counts.OUTSIDE_DATES);
              } else if (!skipIfStored(lead, article.id())) {
                crawlState.found(lead, article.id());
                counts.add(
                    Counts.REPEATED,
                    articles.putIfAbsent(article.id(), postProcess.apply(article)) == null ? 0 : 1);
              }
            });
        add(List.copyOf(articles.values()));
      }
    };
  }

  /** Keeps pages as the bodies of stored articles. */
  BatchFetcher.ResultHandler asBodies() {
    return new BatchFetcher.ResultHandler() {
      @Override
      public boolean skipIfStored(Lead lead, String articleId) {
        return false;
      }

      @Override
      public void commit(List<BatchFetcher.PageResult> pageResults) throws IOException {
        List<Article> pages = new ArrayList<>();
        forEachRead(
            pageResults,
            (lead, page) -> {
              crawlState.forget(lead.id());
              pages.add(page.withId(lead.id()));
            });
        store.addBodies(pages);
        crawlState.commit();
        counts.add(Counts.BODIES_ADDED, pages.size());
        ticker.show(
            "Added the text of " + Numbers.count(counts.get(Counts.BODIES_ADDED), "article"));
      }
    };
  }

  List<Article> newestAdded() {
    return newest;
  }

  /** How many pages were tried for the first time, if all of them failed; else 0. */
  long failedAtFirstTry() {
    return firstFailures == firstTries ? firstFailures : 0;
  }

  private void forEachRead(
      List<BatchFetcher.PageResult> pageResults, BiConsumer<Lead, Article> action) {
    for (BatchFetcher.PageResult result : pageResults) {
      int first = crawlState.failure(result.lead()).isEmpty() ? 1 : 0;
      if (result.outcome() instanceof Outcome.Read read) {
        firstTries += first;
        action.accept(result.lead(), read.article());
      } else if (result.outcome() instanceof Outcome.Failed failed) {
        crawlState.failed(result.lead(), failed);
        counts.add(Counts.of(failed.reason()));
        firstTries += failed.reason().isLeftOut() ? 0 : first;
        firstFailures += failed.reason().isLeftOut() ? 0 : first;
      }
    }
  }
}
