package dev.newsmill.fbicrawler;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A paginated list of press releases. */
interface Listing {
  /**
   * One page.
   *
   * @param next null on the last page
   * @param doubtful whether entries are missing here, or the listing only seems to end
   */
  record Page(URI url, List<Entry> entries, @Nullable URI next, boolean doubtful) {}

  /** Rises when earlier walks may have lost entries, which makes their bookmarks void. */
  default int version() {
    return 0;
  }

  URI start() throws IOException;

  /** The page at a URL and, where it is worth it, those after it: {@code maxPages} in all. */
  List<Page> read(URI url, int maxPages) throws IOException;
}
