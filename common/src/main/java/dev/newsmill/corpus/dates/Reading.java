package dev.newsmill.corpus.dates;

import java.io.Serializable;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed date, which may be ambiguous: its instant in each {@link DayOrder}, or null where it is
 * invalid in that order.
 */
public record Reading(@Nullable Instant dayFirst, @Nullable Instant monthFirst)
    implements Serializable {
  public static final Reading NONE = of(null);

  static Reading of(@Nullable Instant time) {
    return new Reading(time, time);
  }

  public @Nullable Instant in(DayOrder order) {
    return order == DayOrder.DAY_FIRST ? dayFirst : monthFirst;
  }

  public boolean dependsOnOrder() {
    return !Objects.equals(dayFirst, monthFirst);
  }

  /** The time, unless the value can be read in two ways. */
  public @Nullable Instant certain() {
    if (dayFirst == null) {
      return monthFirst;
    }
    return monthFirst == null || !dependsOnOrder() ? dayFirst : null;
  }
}
