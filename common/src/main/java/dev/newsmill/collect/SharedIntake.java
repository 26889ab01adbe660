package dev.newsmill.collect;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.store.Journal;
import dev.newsmill.http.Reason;
import dev.newsmill.output.GrowingFolder;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The store and the crawl state, for a collector that fetches many sites at once on threads of its
 * own. Those threads only change what is in memory; one other thread commits it, in batches.
 */
@Internal
public final class SharedIntake {
  /** How long a copy of an article is recognised. All fingerprints are held in memory. */
  private static final Duration KEEP_FINGERPRINTS = Duration.ofDays(7);

  /**
   * A page that gave no article, or no body, under the {@code rules} of its last try.
   *
   * @param entry what the listing said of it, with the time at which it was first listed
   */
  public record FailedPage(Lead lead, Article entry, Reason reason, int tries, String rules) {
    public boolean isDue(String currentRules) {
      return CrawlState.isDue(reason, rules, currentRules);
    }
  }

  /** What became of an article that was offered. */
  public enum Addition {
    NEW,
    BODY,
    KNOWN
  }

  private record Fingerprint(String id, Instant seen) {}

  private final ArticleCommitter committer;
  private final CrawlState crawlState;
  private final Journal<Fingerprint> fingerprints;
  private final Map<String, Article> articles = new LinkedHashMap<>();
  private final Map<String, Article> bodies = new LinkedHashMap<>();

  SharedIntake(ArticleCommitter committer, GrowingFolder output) throws IOException {
    this.committer = committer;
    crawlState = committer.crawlState;
    fingerprints = Journal.open(output, "fingerprints", Fingerprint.class);
    Instant oldest = Instant.now().minus(KEEP_FINGERPRINTS);
    fingerprints.all().entrySet().stream()
        .filter(known -> known.getValue().seen().isBefore(oldest))
        .map(Map.Entry::getKey)
        .toList()
        .forEach(fingerprints::remove);
  }

  public synchronized void count(String name) {
    committer.counts.add(name);
  }

  /** The id of the article to which a page leads, as far as that is known. */
  public synchronized String articleId(Lead lead) {
    return crawlState.articleId(lead);
  }

  /** Whether the article is stored, or will be by the next commit. */
  public synchronized boolean has(String id) {
    return articles.containsKey(id) || committer.store.has(id);
  }

  public synchronized boolean hasBody(String id) {
    Article waiting = articles.get(id);
    return waiting != null
        ? waiting.body() != null
        : bodies.containsKey(id) || (committer.store.has(id) && !committer.store.lacksBody(id));
  }

  /** The date of a page, as far as the listing or an earlier visit has told it. */
  public synchronized Optional<Instant> dateOf(Lead lead) {
    return crawlState.date(lead);
  }

  public synchronized Optional<FailedPage> failure(Lead lead) {
    return crawlState.failure(lead).flatMap(SharedIntake::failedPage);
  }

  public synchronized List<FailedPage> failures() {
    return crawlState.failures().stream().flatMap(it -> failedPage(it).stream()).toList();
  }

  /**
   * Takes the article at a page, unless it is stored under that page, its own id or one of its
   * fingerprints. A stored article that has no body gets this one's.
   */
  public synchronized Addition offer(Lead lead, Article article, List<String> itsFingerprints) {
    String id =
        Stream.concat(
                Stream.of(articleId(lead), article.id()),
                itsFingerprints.stream()
                    .flatMap(key -> fingerprints.get(key).stream())
                    .map(Fingerprint::id))
            .filter(this::has)
            .findFirst()
            .orElse(article.id());
    crawlState.found(lead, id);
    Instant today = Instant.now().truncatedTo(ChronoUnit.DAYS);
    itsFingerprints.forEach(key -> fingerprints.put(key, new Fingerprint(id, today)));
    if (!has(id)) {
      articles.put(id, article);
      return Addition.NEW;
    }
    if (article.body() == null || hasBody(id)) {
      return Addition.KNOWN;
    }
    bodies.put(id, article.withId(id));
    articles.computeIfPresent(id, (key, waiting) -> waiting.completedBy(article));
    return Addition.BODY;
  }

  /** Records that a page leads to a stored article. */
  public synchronized void found(Lead lead, String articleId) {
    crawlState.found(lead, articleId);
  }

  public synchronized void failed(FailedPage page, int status) {
    crawlState.failed(
        new CrawlState.Failure(
            page.lead(), page.reason(), status, page.tries(), page.rules(), page.entry()));
  }

  public synchronized void forget(Lead lead) {
    crawlState.forget(lead.id());
  }

  public synchronized void outsideDates(Lead lead, Instant published) {
    crawlState.outsideDates(lead, published);
  }

  /** How many articles and bodies the next commit would store. */
  public synchronized int waiting() {
    return articles.size() + bodies.size();
  }

  public synchronized void commit() throws IOException {
    // A fingerprint counts only once its article is stored, so these may be ahead.
    fingerprints.commit();
    committer.commit(List.copyOf(articles.values()), List.copyOf(bodies.values()));
    articles.clear();
    bodies.clear();
  }

  private static Optional<FailedPage> failedPage(CrawlState.Failure failure) {
    return Optional.ofNullable(failure.entry())
        .map(
            entry ->
                new FailedPage(
                    failure.lead(), entry, failure.reason(), failure.tries(), failure.rules()));
  }
}
