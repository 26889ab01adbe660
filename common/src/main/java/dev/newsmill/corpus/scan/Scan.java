package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Scan options: how to read the files, and which date range to keep. An empty {@code dateFormat}
 * means that none was given.
 */
public record Scan(ReadOptions options, String dateFormat, DateRange dates)
    implements Serializable {
  boolean hasDateRange() {
    return !dates.equals(DateRange.ALL);
  }

  boolean selects(@Nullable Instant published) {
    return published == null ? !hasDateRange() : dates.contains(published);
  }
}
