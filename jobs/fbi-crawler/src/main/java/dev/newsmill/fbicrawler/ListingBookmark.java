package dev.newsmill.fbicrawler;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoint from which the next crawl of a listing resumes. This is a stored format.
 *
 * @param mark the id of an entry near the top when the last complete walk began
 * @param version the {@link Listing#version} of the walks; 0 in the first release
 */
record ListingBookmark(@Nullable String mark, @Nullable Cursor unfinished, int version) {
  static final ListingBookmark NONE = new ListingBookmark(null, null, 0);

  /**
   * A walk in progress.
   *
   * @param page the last page that is wholly dealt with. It is read again, in case entries have
   *     moved up.
   * @param head what becomes the mark when the walk ends
   */
  record Cursor(URI page, @Nullable String head, boolean pastMark) {}
}
