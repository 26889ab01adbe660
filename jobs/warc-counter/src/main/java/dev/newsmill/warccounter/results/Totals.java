package dev.newsmill.warccounter.results;

import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.Tally;
import java.util.Iterator;

/** The receipts of all batches, added up. */
public interface Totals {
  Tally tally();

  /** In the order of the files. */
  Iterator<Skip> skips();

  /** A row for each group and host, in order. */
  Iterator<HostRow> hosts(int groups);
}
