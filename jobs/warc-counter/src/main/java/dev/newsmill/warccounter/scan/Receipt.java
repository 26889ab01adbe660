package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.index.Address;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.tally.HostTally;
import dev.newsmill.warccounter.tally.Tally;
import java.util.List;
import java.util.Map;

/**
 * Checkpoint of a finished batch: its counts, skipped records and part files.
 *
 * @param read from the first record that it read to the first that it did not
 * @param parts the part file in the work folder for each large table that got rows
 * @param unreadableFiles those that gave no record at all
 * @param worthKeeping false if a file could not be had, which the next run should try again
 * @param unfetched the skips of such files that a URL or a listing named
 * @param addresses what became of those that are done, in a batch of addresses
 * @param pending the others, whose files could not be had
 */
public record Receipt(
    Span read,
    Map<String, String> parts,
    int unreadableFiles,
    boolean worthKeeping,
    List<Skip> unfetched,
    Tally tally,
    Map<String, HostTally> hosts,
    List<Skip> skips,
    @Internal Map<AddressCount, Long> addresses,
    @Internal List<Address> pending) {
  @Internal
  public Receipt {}

  /** For a batch of archives. */
  public Receipt(
      Span read,
      Map<String, String> parts,
      int unreadableFiles,
      boolean worthKeeping,
      List<Skip> unfetched,
      Tally tally,
      Map<String, HostTally> hosts,
      List<Skip> skips) {
    this(
        read,
        parts,
        unreadableFiles,
        worthKeeping,
        unfetched,
        tally,
        hosts,
        skips,
        Map.of(),
        List.of());
  }
}
