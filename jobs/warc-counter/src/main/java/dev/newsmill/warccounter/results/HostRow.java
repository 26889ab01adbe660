package dev.newsmill.warccounter.results;

import dev.newsmill.warccounter.tally.HostTally;
import java.io.Serializable;
import java.util.Comparator;

/** A row of hosts.csv. Within a group, the hosts with the most related pages come first. */
public record HostRow(int group, String host, long pages, long relatedPages)
    implements Comparable<HostRow>, Serializable {
  private static final Comparator<HostRow> ORDER =
      Comparator.comparingInt(HostRow::group)
          .thenComparingLong(row -> -row.relatedPages)
          .thenComparingLong(row -> -row.pages)
          .thenComparing(HostRow::host);

  public static HostRow of(int group, String host, HostTally tally) {
    return new HostRow(group, host, tally.pages(), tally.relatedPages(group));
  }

  @Override
  public int compareTo(HostRow other) {
    return ORDER.compare(this, other);
  }
}
