package dev.newsmill.fbicrawler;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How far the walks of a listing have come. This is a stored format.
 *
 * @param mark the id of an entry near the top when the last complete walk began
 * @param version the {@link Listing#version} of the walks; 0 in the first release
 */
record Bookmark(@Nullable String mark, @Nullable Cursor unfinished, int version) {
  static final Bookmark NONE = new Bookmark(null, null, 0);

  /**
   * A walk in progress.
   *
   * @param page the last page that is wholly dealt with. It is read again, in case entries have
   *     moved up.
   * @param head what becomes the mark when the walk ends
   */
  record Cursor(URI page, @Nullable String head, boolean pastMark) {}
}
