package dev.newsmill.feedcollector;

import dev.newsmill.http.Reason;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an outlet fared in a run.
 *
 * @param pageTrouble what went wrong with most of its latest new pages
 * @param havePagesFailed whether this run's new pages gave nothing
 * @param lacksArchive whether it lists nothing as old as --from
 */
record OutletHealth(
    String name,
    List<FeedHealth> feeds,
    @Nullable Trouble pageTrouble,
    boolean havePagesFailed,
    boolean lacksArchive,
    List<String> warnings) {

  /** For an outlet whose crawl broke off. */
  static OutletHealth ofCrash(String name, Throwable cause) {
    Trouble trouble = Trouble.of(Reason.UNREADABLE, "Its crawl broke off (%s).".formatted(cause));
    return new OutletHealth(
        name, List.of(new FeedHealth(null, trouble)), null, false, false, List.of());
  }

  boolean hasFailed() {
    return havePagesFailed || !isReadable();
  }

  /** Trouble with one feed among others that work is none of the outlet's. */
  Optional<Trouble> trouble() {
    return Optional.ofNullable(isReadable() ? pageTrouble : feeds.get(0).trouble);
  }

  Optional<Instant> newest() {
    return feeds.stream()
        .flatMap(feed -> Stream.ofNullable(feed.newest))
        .max(Comparator.naturalOrder());
  }

  boolean isQuietSince(Instant time) {
    return isReadable()
        && newest().map(date -> date.isBefore(time)).orElse(sum(feed -> feed.listed) == 0);
  }

  long sum(ToLongFunction<FeedHealth> figure) {
    return feeds.stream().mapToLong(figure).sum();
  }

  private boolean isReadable() {
    return feeds.stream().anyMatch(feed -> feed.trouble == null);
  }
}
