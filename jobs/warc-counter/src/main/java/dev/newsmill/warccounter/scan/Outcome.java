package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.index.AddressCount;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The result of a batch for the driver: a small summary of its {@link Receipt}. */
public record Outcome(
    Batch batch,
    Span read,
    Map<String, String> parts,
    int unreadableFiles,
    int hosts,
    int skips,
    List<Skip> unfetched,
    @Internal Map<AddressCount, Long> addresses)
    implements Serializable {
  @Internal
  public Outcome {}

  /** For a batch of archives. */
  public Outcome(
      Batch batch,
      Span read,
      Map<String, String> parts,
      int unreadableFiles,
      int hosts,
      int skips,
      List<Skip> unfetched) {
    this(batch, read, parts, unreadableFiles, hosts, skips, unfetched, Map.of());
  }

  static Outcome of(Batch batch, Receipt receipt) {
    Map<AddressCount, Long> addresses = new HashMap<>(receipt.addresses());
    AddressCount.UNFETCHED.addTo(addresses, receipt.pending().size());
    return new Outcome(
        batch,
        receipt.read(),
        receipt.parts(),
        receipt.unreadableFiles(),
        receipt.hosts().size(),
        receipt.skips().size(),
        batch.span().start() == 0 ? receipt.unfetched() : List.of(),
        addresses);
  }
}
