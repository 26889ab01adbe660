package dev.newsmill.warccounter.results;

import dev.newsmill.warccounter.tally.HostTally;
import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of hosts.csv. Within a group, the hosts with the most related pages come first. */
public record HostRow(int group, String host, long pages, long relatedPages)
    implements Comparable<HostRow>, Serializable {
  private static final Comparator<HostRow> ORDER =
      Comparator.comparingInt(HostRow::group)
          .thenComparingLong(row -> -row.relatedPages)
          .thenComparingLong(row -> -row.pages)
          .thenComparing(HostRow::host);

  /** A host's row for each group. */
  public static Stream<HostRow> of(String host, HostTally tally, int groups) {
    return IntStream.range(0, groups)
        .mapToObj(group -> new HostRow(group, host, tally.pages(), tally.relatedPages(group)));
  }

  @Override
  public int compareTo(HostRow other) {
    return ORDER.compare(this, other);
  }
}
