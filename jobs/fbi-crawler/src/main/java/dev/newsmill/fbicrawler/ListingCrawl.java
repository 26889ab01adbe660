package dev.newsmill.fbicrawler;

import dev.newsmill.collect.Harvest;
import dev.newsmill.collect.Intake;
import dev.newsmill.collect.Taken;
import dev.newsmill.collect.store.Journal;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Crawls a listing: resumes an interrupted crawl if there is one, and then starts at the top. */
final class ListingCrawl {
  private final Listing listing;
  private final String name;
  private final CrawlerSettings settings;
  private final Harvest harvest;
  private final Journal<ListingBookmark> bookmarks;
  private final Taken taken;

  ListingCrawl(Listing listing, String name, CrawlerSettings settings, Harvest harvest)
      throws IOException {
    this.listing = listing;
    this.name = name;
    this.settings = settings;
    this.harvest = harvest;
    bookmarks = harvest.journal("listings", ListingBookmark.class);
    taken = harvest.taken(name);
  }

  /** Whether there is a bookmark that can no longer be trusted. */
  boolean startsOver() {
    return bookmarks.get(name).filter(saved -> saved.version() < listing.version()).isPresent();
  }

  void run() throws IOException {
    ListingBookmark.Cursor unfinished = bookmark().unfinished();
    if (unfinished != null) {
      walk(unfinished);
    }
    taken.clear();
    walk(new ListingBookmark.Cursor(listing.start(), null, false));
    taken.clear();
  }

  private void walk(ListingBookmark.Cursor from) throws IOException {
    String mark = bookmark().mark();
    String head = from.head();
    Intake intake = harvest.intake(taken);
    CrawlProgress progress = new CrawlProgress(settings, intake, mark, from.pastMark());
    boolean doubtful = false;
    for (URI url = from.page(); ; ) {
      List<Listing.Page> pages = listing.read(url, pagesAtOnce(url, progress));
      for (Listing.Page page : pages) {
        head =
            head == null && !page.entries().isEmpty()
                ? page.entries().get(page.entries().size() - 1).id()
                : head;
        progress.take(page);
        doubtful |= page.doubtful();
      }
      intake.flush();
      Listing.Page last = pages.get(pages.size() - 1);
      if (progress.isComplete() || last.next() == null) {
        save(doubtful ? mark : head, null);
        return;
      }
      taken.commit();
      // The cursor stays before a gap, or a run that goes on from it would not know of the gap.
      if (!doubtful) {
        save(mark, new ListingBookmark.Cursor(last.url(), head, progress.isPastMark()));
      }
      url = last.next();
    }
  }

  /** With no delay to keep, reading the listing one page at a time would hold all the rest up. */
  private int pagesAtOnce(URI url, CrawlProgress progress) {
    return harvest.fetcher().delayAt(url).isZero()
        ? Math.min(settings.collector().http().connections(), progress.pagesLikelyLeft())
        : 1;
  }

  private ListingBookmark bookmark() {
    return startsOver() ? ListingBookmark.NONE : bookmarks.get(name).orElse(ListingBookmark.NONE);
  }

  private void save(@Nullable String mark, ListingBookmark.@Nullable Cursor unfinished)
      throws IOException {
    bookmarks.put(name, new ListingBookmark(mark, unfinished, listing.version()));
    bookmarks.commit();
  }
}
