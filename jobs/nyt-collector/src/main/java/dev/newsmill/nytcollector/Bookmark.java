package dev.newsmill.nytcollector;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come. This is a stored format.
 *
 * @param windows those still to read, the first of them from {@code page} on; none once it is done
 * @param horizon the time behind which this pass need not look
 * @param newest the latest time of any article that was seen
 * @param gaps whether the API held back hits, so that the next pass must be a full one
 */
record Bookmark(
    List<Window> windows, int page, Instant horizon, @Nullable Instant newest, boolean gaps) {
  boolean done() {
    return windows.isEmpty();
  }
}
