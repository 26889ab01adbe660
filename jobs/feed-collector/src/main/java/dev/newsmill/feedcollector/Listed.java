package dev.newsmill.feedcollector;

import dev.newsmill.articles.Article;
import dev.newsmill.feedcollector.page.Fingerprints;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An entry, and the feed that gets the credit for it.
 *
 * @param fingerprints those that the feed gives it
 * @param hasUniqueHeading whether the feed has no other entry with its title and time
 */
record Listed(Article entry, FeedHealth feed, List<String> fingerprints, boolean hasUniqueHeading) {
  private static final Comparator<Listed> NEWEST_FIRST =
      Comparator.comparing(
          listed -> listed.entry().published(),
          Comparator.nullsLast(Comparator.<Instant>reverseOrder()));

  /** For an entry that comes alone. */
  Listed(Article entry, FeedHealth feed) {
    this(entry, feed, List.of(), false);
  }

  /** The entries of an outlet's feeds. One that is in several gets what each says of it. */
  static List<Listed> newestFirst(Collection<FeedReader.Read> feeds) {
    Map<String, Article> merged = new HashMap<>();
    feeds.forEach(
        feed ->
            feed.entries().forEach(entry -> merged.merge(entry.id(), entry, Article::filledFrom)));
    List<Listed> all = new ArrayList<>();
    for (FeedReader.Read feed : feeds) {
      Map<String, Long> headings =
          feed.entries().stream()
              .collect(Collectors.groupingBy(Listed::headingOf, Collectors.counting()));
      for (Article entry : feed.entries()) {
        all.add(
            new Listed(
                merged.getOrDefault(entry.id(), entry),
                feed.health(),
                Fingerprints.ofItem(feed.url(), feed.guids().get(entry.id()), entry),
                headings.getOrDefault(headingOf(entry), 0L) == 1));
      }
    }
    all.sort(NEWEST_FIRST);
    return all;
  }

  private static String headingOf(Article entry) {
    return entry.published() + " " + entry.title();
  }
}
