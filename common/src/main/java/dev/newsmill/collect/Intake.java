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
 * Takes the entries of one listing or search in order, up to --max-articles. Those that earlier
 * runs stored count too, so that the same command ends with the same articles however often it is
 * cut off.
 */
public final class Intake {
  private final Harvest harvest;
  private final Shelf shelf;
  private final int most;
  private final Set<String> taken;
  private final Consumer<String> onTaking;
  private final Set<String> seen = new HashSet<>();
  private final List<Article> articles = new ArrayList<>();
  private final List<Lead> leads = new ArrayList<>();

  Intake(Harvest harvest, Shelf shelf, List<String> taken, Consumer<String> onTaking, int most) {
    this.harvest = harvest;
    this.shelf = shelf;
    this.most = most;
    this.taken = new HashSet<>(taken);
    this.onTaking = onTaking;
  }

  /** Takes an article that came whole, and tells whether it is new. */
  public boolean offer(Article article) throws IOException {
    if (!admits(article.id())) {
      return false;
    }
    take(article.id());
    if (shelf.store.has(article.id())) {
      shelf.counts.add(Counts.ALREADY_STORED);
      return false;
    }
    return articles.add(article);
  }

  /** Takes a page to fetch, and tells whether it is new. */
  public boolean offer(Lead lead) throws IOException {
    if (!admits(lead.id())) {
      return false;
    }
    if (shelf.ledger.date(lead).filter(date -> !lead.wanted().contains(date)).isPresent()) {
      shelf.counts.add(Counts.OUTSIDE_DATES);
    } else if (shelf.store.has(shelf.ledger.articleId(lead))) {
      shelf.counts.add(Counts.ALREADY_STORED);
    } else if (shelf.ledger.failure(lead).isPresent()) {
      shelf.counts.add(Counts.KNOWN_FAILURES);
    } else {
      return leads.add(lead);
    }
    takeIfPlaced(lead);
    return false;
  }

  /** Counts an entry that the job itself leaves out. */
  public void leaveOut(String reason) {
    if (room() > 0) {
      shelf.counts.add(Counts.LISTED);
      shelf.counts.add(reason);
    }
  }

  /** Holds places for entries that could not be read, or a later run would overshoot the limit. */
  @Internal
  public void keepPlaces(String name, int count) {
    for (int i = 0; i < count && room() > 0; i++) {
      take(name + " " + i);
    }
  }

  /** The date of a page, as far as the listing or an earlier visit has told it. */
  public Optional<Instant> dateOf(Lead lead) {
    return shelf.ledger.date(lead);
  }

  /** Fetches and commits all that was offered. */
  public void flush() throws IOException {
    shelf.add(List.copyOf(articles));
    articles.clear();
    List<Lead> batch = List.copyOf(leads);
    leads.clear();
    harvest.fetchArticles(batch);
    batch.forEach(this::takeIfPlaced);
  }

  /** How many more articles may be taken. */
  public int room() {
    return most - taken.size();
  }

  /** How many count towards --max-articles. */
  public int taken() {
    return taken.size();
  }

  private boolean admits(String id) throws IOException {
    // Some of those that wait may fail, and so leave room.
    if (!leads.isEmpty() && leads.size() >= room()) {
      flush();
    }
    if (room() <= 0) {
      return false;
    }
    shelf.counts.add(Counts.LISTED);
    boolean first = seen.add(id);
    shelf.counts.add(Counts.REPEATED, first ? 0 : 1);
    return first;
  }

  // A page that may still come keeps its place, or a later run would overshoot the limit.
  private void takeIfPlaced(Lead lead) {
    String id = shelf.ledger.articleId(lead);
    boolean inRange = shelf.ledger.date(lead).map(lead.wanted()::contains).orElse(true);
    if (inRange
        && (shelf.store.has(id)
            || shelf
                .ledger
                .failure(lead)
                .filter(failure -> failure.reason().mayPass())
                .isPresent())) {
      take(id);
    }
  }

  private void take(String id) {
    if (most != CollectorSettings.NO_LIMIT && taken.add(id)) {
      onTaking.accept(id);
    }
  }
}
