package dev.newsmill.feedcollector;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.Counts;
import dev.newsmill.extract.UrlDates;
import dev.newsmill.feed.SitemapEntry;
import dev.newsmill.feed.SitemapWalk;
import dev.newsmill.feedcollector.listing.Entries;
import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.http.Validators;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * For --from: walks an outlet's sitemaps, the newest first, and takes the pages of each in turn.
 */
final class ArchiveWalk {
  /** What WordPress and its plug-ins call their lists of tags, authors and standing pages. */
  private static final Pattern NO_ARTICLES =
      Pattern.compile(
          "/(?:(?:post_tag|category|author|page|attachment)-sitemap\\d*\\.xml|wp-sitemap-(?:taxonomies|users|posts-page)-)");

  private final ListingFetcher fetcher;
  private final Frontier frontier;
  private final Predicate<URI> isOwn;
  private final DateRange dates;
  private final Set<URI> visited;

  /** {@code alreadyRead} are the sitemaps that served as feeds. */
  ArchiveWalk(
      ListingFetcher fetcher,
      Frontier frontier,
      Predicate<URI> isOwn,
      DateRange dates,
      Set<URI> alreadyRead) {
    this.fetcher = fetcher;
    this.frontier = frontier;
    this.isOwn = isOwn;
    this.dates = dates;
    visited = new HashSet<>(alreadyRead);
  }

  /** One row for the root and all below it. Empty if the root was read before, or need not be. */
  Optional<FeedHealth> walk(URI root) throws IOException {
    if (visited.contains(root) || frontier.room() <= 0) {
      return Optional.empty();
    }
    FeedHealth health = new FeedHealth(root, null);
    List<String> unread = new ArrayList<>();
    SitemapWalk walk = new SitemapWalk(dates.from(), unread::add);
    walk.add(root);
    for (Optional<URI> next = walk.next();
        next.isPresent() && frontier.room() > 0;
        next = walk.next()) {
      URI url = next.get();
      if (walk.isTooLong() || fetcher.client().isOutOfTime() || fetcher.client().hasGivenUp(url)) {
        unread.add(
            walk.isTooLong()
                ? "It leads to too many sitemaps. Name its parts with --feed."
                : "The walk ended early.");
        break;
      }
      if (!isOwn.test(url) && !url.getRawAuthority().equals(root.getRawAuthority())) {
        unread.add("%s is on another site.".formatted(url));
      } else if (!NO_ARTICLES.matcher(url.getRawPath()).find() && visited.add(url)) {
        Trouble trouble = visit(url, walk, health, unread);
        if (trouble != null && url.equals(root)) {
          health.trouble = trouble;
        } else if (trouble != null) {
          unread.add("%s was not read. %s".formatted(url, trouble.detail()));
        }
      }
    }
    health.remark =
        unread.isEmpty()
            ? ""
            : unread.get(0)
                + (unread.size() > 1
                    ? " %s more could not be read whole.".formatted(unread.size() - 1)
                    : "");
    return Optional.of(health);
  }

  private @Nullable Trouble visit(URI url, SitemapWalk walk, FeedHealth health, List<String> unread)
      throws IOException {
    ListingFetcher.Fetched fetched = fetcher.fetch(url, Validators.NONE);
    List<Article> entries = new ArrayList<>();
    if (fetched.listing() instanceof Listing.Sitemap sitemap) {
      for (SitemapEntry page :
          walk.pagesOf(sitemap.entries().stream().sorted(SitemapEntry.NEWEST_FIRST).toList())) {
        if (page.isUnchangedSince(dates.from()) || isInAnotherMonth(page)) {
          frontier.leaveOut(health, Counts.OUTSIDE_DATES);
        } else {
          entries.add(Entries.of(fetcher.parser().outlet(), page));
        }
      }
      if (sitemap.isCutShort()) {
        unread.add("%s breaks off before its end.".formatted(url));
      }
    } else if (fetched.listing() instanceof Listing.Feed feed) {
      entries.addAll(feed.entries());
    } else {
      return Objects.requireNonNullElse(fetched.trouble(), Trouble.NOT_A_FEED);
    }
    entries.forEach(entry -> health.sawArticleOf(entry.published()));
    frontier.take(
        entries.stream().map(entry -> new Listed(entry, health)).toList(),
        ResultRecorder.Origin.ARCHIVE);
    return null;
  }

  /** By its URL, with a day to spare for time zones. */
  private boolean isInAnotherMonth(SitemapEntry page) {
    return page.published() == null
        && UrlDates.monthInFolders(page.url())
            .filter(
                month ->
                    !startOf(month.atEndOfMonth().plusDays(2)).isAfter(dates.from())
                        || !startOf(month.atDay(1).minusDays(1)).isBefore(dates.until()))
            .isPresent();
  }

  private static Instant startOf(LocalDate day) {
    return day.atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
