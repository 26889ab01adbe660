package dev.newsmill.corpus.scan;

import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How to read, and which dates to keep. An empty {@code dateFormat} means that none was given. */
public record Scan(ReadOptions options, String dateFormat, DateRange dates)
    implements Serializable {
  boolean hasWindow() {
    return !dates.equals(DateRange.ALL);
  }

  boolean selects(@Nullable Instant published) {
    return published == null ? !hasWindow() : dates.contains(published);
  }
}
