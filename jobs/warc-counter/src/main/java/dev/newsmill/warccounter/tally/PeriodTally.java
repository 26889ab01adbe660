package dev.newsmill.warccounter.tally;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;

/** The pages of one period, and each group's related pages and occurrences in them. */
public final class PeriodTally implements Serializable {
  private static final long serialVersionUID = 1L;

  @JsonValue private final long[] sums;

  PeriodTally(int groups) {
    this(new long[1 + 2 * groups]);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private PeriodTally(long[] sums) {
    this.sums = sums;
  }

  public long pages() {
    return sums[0];
  }

  public long relatedPages(int group) {
    return sums[1 + 2 * group];
  }

  public long occurrences(int group) {
    return sums[2 + 2 * group];
  }

  void addPage() {
    sums[0]++;
  }

  void addMatch(int group, boolean related, long occurrences) {
    sums[1 + 2 * group] += related ? 1 : 0;
    sums[2 + 2 * group] += occurrences;
  }

  void add(PeriodTally other) {
    Tally.addTo(sums, other.sums);
  }
}
