package dev.newsmill.warccounter.results;

import dev.newsmill.warccounter.scan.Receipt;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.HostTally;
import dev.newsmill.warccounter.tally.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Totals in the driver's memory, which spares a small run the second or two of a first shuffle. */
public final class DriverTotals implements Totals {
  private final Tally tally;
  private final List<Skip> skips = new ArrayList<>();
  private final Map<String, HostTally> hosts = new HashMap<>();

  public DriverTotals(Tally empty) {
    tally = empty;
  }

  public void add(Receipt receipt) {
    tally.plus(receipt.tally());
    skips.addAll(receipt.skips());
    receipt.hosts().forEach((host, more) -> hosts.merge(host, more, HostTally::plus));
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public Iterator<Skip> skips() {
    return skips.iterator();
  }

  @Override
  public Iterator<HostRow> hosts(int groups) {
    return hosts.entrySet().stream()
        .flatMap(host -> HostRow.of(host.getKey(), host.getValue(), groups))
        .sorted()
        .iterator();
  }
}
