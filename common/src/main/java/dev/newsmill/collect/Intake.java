package dev.newsmill.collect;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Crawl frontier: takes the entries of one listing or search in order, drops those already seen,
 * and stops at --max-articles. Those that earlier runs stored count too, so that the same command
 * ends with the same articles however often it is interrupted.
 */
public final class Intake {
  private final Harvest harvest;
  private final ArticleCommitter committer;
  private final int maxArticles;
  private final Set<String> taken;
  private final Consumer<String> onTaking;
  private final Set<String> seen = new HashSet<>();
  private final List<Article> articles = new ArrayList<>();
  private final List<Lead> leads = new ArrayList<>();

  Intake(
      Harvest harvest,
      ArticleCommitter committer,
      List<String> taken,
      Consumer<String> onTaking,
      int maxArticles) {
    this.harvest = harvest;
    this.committer = committer;
    this.maxArticles = maxArticles;
    this.taken = new HashSet<>(taken);
    this.onTaking = onTaking;
  }

  /** Takes an article that came whole, and tells whether it is new. */
  public boolean offer(Article article) throws IOException {
    if (!accepts(article.id())) {
      return false;
    }
    take(article.id());
    if (committer.store.has(article.id())) {
      committer.counts.add(Counts.ALREADY_STORED);
      return false;
    }
    return articles.add(article);
  }

  /** Takes a page to fetch, and tells whether it is new. */
  public boolean offer(Lead lead) throws IOException {
    if (!accepts(lead.id())) {
      return false;
    }
    if (committer.crawlState.date(lead).filter(date -> !lead.wanted().contains(date)).isPresent()) {
      committer.counts.add(Counts.OUTSIDE_DATES);
    } else if (committer.store.has(committer.crawlState.articleId(lead))) {
      committer.counts.add(Counts.ALREADY_STORED);
    } else if (committer.crawlState.failure(lead).isPresent()) {
      committer.counts.add(Counts.KNOWN_FAILURES);
    } else {
      return leads.add(lead);
    }
    takeIfStoredOrRetryable(lead);
    return false;
  }

  /** Counts an entry that the job itself leaves out. */
  public void leaveOut(String reason) {
    if (room() > 0) {
      committer.counts.add(Counts.LISTED);
      committer.counts.add(reason);
    }
  }

  /**
   * Reserves slots for entries that could not be read, or a later run would overshoot the limit.
   */
  @Internal
  public void reserveSlots(String name, int count) {
    for (int i = 0; i < count && room() > 0; i++) {
      take(name + " " + i);
    }
  }

  /** The date of a page, as far as the listing or an earlier visit has told it. */
  public Optional<Instant> dateOf(Lead lead) {
    return committer.crawlState.date(lead);
  }

  /** Fetches and commits all that was offered. */
  public void flush() throws IOException {
    committer.add(List.copyOf(articles));
    articles.clear();
    List<Lead> batch = List.copyOf(leads);
    leads.clear();
    harvest.fetchArticles(batch);
    batch.forEach(this::takeIfStoredOrRetryable);
  }

  /** How many more articles may be taken. */
  public int room() {
    return maxArticles - taken.size();
  }

  /** How many count towards --max-articles. */
  public int taken() {
    return taken.size();
  }

  private boolean accepts(String id) throws IOException {
    // Some of those that wait may fail, and so leave room.
    if (!leads.isEmpty() && leads.size() >= room()) {
      flush();
    }
    if (room() <= 0) {
      return false;
    }
    committer.counts.add(Counts.LISTED);
    boolean first = seen.add(id);
    committer.counts.add(Counts.REPEATED, first ? 0 : 1);
    return first;
  }

  // A page that may succeed on a retry keeps its slot, or a later run would overshoot the limit.
  private void takeIfStoredOrRetryable(Lead lead) {
    String id = committer.crawlState.articleId(lead);
    boolean inRange = committer.crawlState.date(lead).map(lead.wanted()::contains).orElse(true);
    if (inRange
        && (committer.store.has(id)
            || committer
                .crawlState
                .failure(lead)
                .filter(failure -> failure.reason().mayPass())
                .isPresent())) {
      take(id);
    }
  }

  private void take(String id) {
    if (maxArticles != CollectorSettings.NO_LIMIT && taken.add(id)) {
      onTaking.accept(id);
    }
  }
}
