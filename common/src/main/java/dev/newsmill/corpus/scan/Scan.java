package dev.newsmill.corpus.scan;

import dev.newsmill.settings.DateRange;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import dev.newsmill.corpus.format.ReadOptions;
import java.io.Serializable;

/** How to read, and which dates to keep. An empty {@code dateFormat} means that none was given. */
public record Scan(ReadOptions options, String dateFormat, DateRange dates) implements Serializable {
  boolean selects(@Nullable Instant published) {
    return published == null ? dates.equals(DateRange.ALL) : dates.contains(published);
  }
}
