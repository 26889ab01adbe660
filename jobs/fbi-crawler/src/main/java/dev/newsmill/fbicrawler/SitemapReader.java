package dev.newsmill.fbicrawler;

import dev.newsmill.UserError;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.collect.page.PageDates;
import dev.newsmill.feed.SitemapEntry;
import dev.newsmill.feed.SitemapWalk;
import dev.newsmill.feed.XmlListings;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** The entries of a sitemap and of all those below it, newest first. */
record SitemapReader(
    Loader loader, List<Pattern> releases, DateRange wanted, Consumer<String> warnings) {
  interface Loader {
    /** Empty if it cannot be read, which the loader reports. */
    Optional<Document> load(URI url) throws IOException;
  }

  List<Entry> entries(Document top) throws IOException {
    List<SitemapEntry> pages = new ArrayList<>();
    URI first = URI.create(top.location());
    SitemapWalk walk = new SitemapWalk(wanted.from(), warnings);
    walk.add(first);
    for (Optional<URI> url = walk.next(); url.isPresent(); url = walk.next()) {
      Optional<Document> sitemap =
          url.get().equals(first) ? Optional.of(top) : loader.load(url.get());
      pages.addAll(walk.pagesOf(sitemap.map(this::listedIn).orElse(List.of())));
      if (walk.isTooLong() || pages.size() > XmlListings.MAX_URLS) {
        throw new UserError(
            "%s leads to more than %s or %s. Name one of its parts with --listing."
                .formatted(
                    top.location(),
                    Numbers.count(SitemapWalk.MAX_SITEMAPS, "sitemap"),
                    Numbers.count(XmlListings.MAX_URLS, "page")));
      }
    }
    // A sitemap in which no URL looks like a release is one that the user chose for its own sake.
    boolean mixed = pages.stream().anyMatch(this::isRelease);
    return pages.stream()
        .sorted(SitemapEntry.NEWEST_FIRST)
        .map(page -> entry(page, mixed))
        .toList();
  }

  /** A feed may stand in for a sitemap. */
  private List<SitemapEntry> listedIn(Document sitemap) {
    List<SitemapEntry> entries =
        XmlListings.isFeed(sitemap)
            ? FeedListing.leads(sitemap, wanted).stream()
                .map(
                    lead ->
                        new SitemapEntry(lead.url(), lead.title(), lead.published(), null, false))
                .toList()
            : SitemapEntry.of(sitemap, PageDates::parse);
    if (entries.isEmpty()) {
      warnings.accept("The sitemap %s has no entries.".formatted(sitemap.location()));
    }
    return entries;
  }

  private Entry entry(SitemapEntry page, boolean mixed) {
    Lead lead = new Lead(page.url(), page.title(), page.published(), wanted);
    if (mixed && !isRelease(page)) {
      return new Entry.Unwanted(lead.id(), null, "not_releases");
    }
    return page.isUnchangedSince(wanted.from())
        ? new Entry.Unwanted(lead.id(), null, Counts.OUTSIDE_DATES)
        : new Entry.Link(lead);
  }

  private boolean isRelease(SitemapEntry page) {
    return releases.stream().anyMatch(pattern -> pattern.matcher(page.url()).find());
  }
}
