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

/** Commits what a run brings in, and keeps the books. */
final class Shelf {
  private static final int EXAMPLES = 10;
  private static final Comparator<Article> NEWEST_FIRST =
      Comparator.comparing(
              (Article article) -> requireNonNullElse(article.published(), Instant.MIN))
          .reversed()
          .thenComparing(Article::id);

  final ArticleStore store;
  final Ledger ledger;
  final Counts counts = new Counts();

  private final Ticker ticker;
  private List<Article> newest = List.of();
  private long firstTries;
  private long firstFailures;

  Shelf(ArticleStore store, Ledger ledger, Ticker ticker) {
    this.store = store;
    this.ledger = ledger;
    this.ticker = ticker;
  }

  /**
   * Stores articles that are all new. The ledger follows, so that it never knows more than they.
   */
  void add(List<Article> articles) throws IOException {
    store.add(articles);
    articles.forEach(article -> ledger.forget(article.id()));
    ledger.commit();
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

  /** Keeps pages as articles of their own, after a last touch. */
  Crawl.Keeper asArticles(UnaryOperator<Article> touch) {
    return new Crawl.Keeper() {
      @Override
      public boolean recognises(Lead lead, String articleId) {
        if (store.has(articleId)) {
          ledger.found(lead, articleId);
          counts.add(Counts.ALREADY_STORED);
        }
        return store.has(articleId);
      }

      @Override
      public void commit(List<Crawl.Ending> endings) throws IOException {
        Map<String, Article> articles = new LinkedHashMap<>();
        forEachRead(
            endings,
            (lead, article) -> {
              if (!lead.wants(article)) {
                ledger.outsideDates(lead, requireNonNull(article.published()));
                counts.add(Counts.OUTSIDE_DATES);
              } else if (!recognises(lead, article.id())) {
                ledger.found(lead, article.id());
                counts.add(
                    Counts.REPEATED,
                    articles.putIfAbsent(article.id(), touch.apply(article)) == null ? 0 : 1);
              }
            });
        add(List.copyOf(articles.values()));
      }
    };
  }

  /** Keeps pages as the bodies of stored articles. */
  Crawl.Keeper asBodies() {
    return new Crawl.Keeper() {
      @Override
      public boolean recognises(Lead lead, String articleId) {
        return false;
      }

      @Override
      public void commit(List<Crawl.Ending> endings) throws IOException {
        List<Article> pages = new ArrayList<>();
        forEachRead(
            endings,
            (lead, page) -> {
              ledger.forget(lead.id());
              pages.add(page.withId(lead.id()));
            });
        store.addBodies(pages);
        ledger.commit();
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

  private void forEachRead(List<Crawl.Ending> endings, BiConsumer<Lead, Article> action) {
    for (Crawl.Ending ending : endings) {
      int first = ledger.failure(ending.lead()).isEmpty() ? 1 : 0;
      if (ending.outcome() instanceof Outcome.Read read) {
        firstTries += first;
        action.accept(ending.lead(), read.article());
      } else if (ending.outcome() instanceof Outcome.Failed failed) {
        ledger.failed(ending.lead(), failed);
        counts.add(Counts.of(failed.reason()));
        firstTries += failed.reason().isLeftOut() ? 0 : first;
        firstFailures += failed.reason().isLeftOut() ? 0 : first;
      }
    }
  }
}
