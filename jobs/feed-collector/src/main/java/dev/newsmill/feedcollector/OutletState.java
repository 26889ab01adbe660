package dev.newsmill.feedcollector;

import dev.newsmill.Digests;
import dev.newsmill.http.Validators;
import dev.newsmill.settings.DateRange;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of an outlet between runs. This is a stored format. Its keys are digests of
 * URLs, since one that the user named may hold a token.
 *
 * @param pageTrouble what went wrong with the last new pages, which an unchanged feed does not cure
 */
record OutletState(
    Map<String, Site> sites, Map<String, Feed> feeds, @Nullable Trouble pageTrouble) {
  static final OutletState NONE = new OutletState(Map.of(), Map.of(), null);

  /**
   * The result of a discovery.
   *
   * @param isFeed whether the URL that was named is a feed itself
   * @param movedTo the front page of another domain, if the home page redirects there
   */
  record Site(List<String> feeds, boolean isFeed, @Nullable String movedTo, Instant searched) {}

  /**
   * A feed whose entries have all been dealt with.
   *
   * @param question a digest of the settings under which that was done
   * @param covered the dates within which it was done
   * @param newest the date of its newest article
   * @param parts the news sitemaps of an index; null if it is no index
   */
  record Feed(
      Validators validators,
      String question,
      DateRange covered,
      @Nullable Instant newest,
      @Nullable List<String> parts) {
    /** Whether an unchanged feed has nothing to add to a run. */
    boolean answers(String asked, DateRange dates) {
      return question.equals(asked)
          && !dates.from().isBefore(covered.from())
          && !dates.until().isAfter(covered.until());
    }
  }

  static String keyOf(URI url) {
    return Digests.id(url.toString());
  }
}
