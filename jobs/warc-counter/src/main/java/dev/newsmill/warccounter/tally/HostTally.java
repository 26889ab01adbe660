package dev.newsmill.warccounter.tally;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Arrays;

/** The pages of one host, and how many are related to each group. */
public final class HostTally implements Serializable {
  private static final long serialVersionUID = 1L;

  // Grows on demand: most hosts are related to nothing.
  @JsonValue private long[] sums;

  HostTally() {
    this(new long[1]);
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private HostTally(long[] sums) {
    this.sums = sums;
  }

  public long pages() {
    return sums[0];
  }

  public long relatedPages(int group) {
    return 1 + group < sums.length ? sums[1 + group] : 0;
  }

  void addPage() {
    sums[0]++;
  }

  void addRelated(int group) {
    add(1 + group, 1);
  }

  /** Adds the other tally to this one. */
  public HostTally plus(HostTally other) {
    for (int i = other.sums.length - 1; i >= 0; i--) {
      add(i, other.sums[i]);
    }
    return this;
  }

  private void add(int index, long amount) {
    if (index >= sums.length) {
      sums = Arrays.copyOf(sums, index + 1);
    }
    sums[index] += amount;
  }
}
