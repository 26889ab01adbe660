package dev.newsmill.fbicrawler;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How far the walks of a listing have come. This is a stored format.
 *
 * @param mark the id of an entry near the top when the last complete walk began
 */
record Bookmark(@Nullable String mark, @Nullable Cursor unfinished) {
  static final Bookmark NONE = new Bookmark(null, null);

  /**
   * A walk in progress.
   *
   * @param page the last page that is wholly dealt with. It is read again, in case entries have
   *     moved up.
   * @param head what becomes the mark when the walk ends
   */
  record Cursor(URI page, @Nullable String head, boolean pastMark) {}
}
