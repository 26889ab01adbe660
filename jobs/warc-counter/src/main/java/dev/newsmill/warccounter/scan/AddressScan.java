package dev.newsmill.warccounter.scan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.newsmill.Secrets;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.archive.ArchiveListener;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.index.Address;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.index.RecordFetcher;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads a batch of addresses, and keeps track of those whose files could not be had. */
final class AddressScan {
  final Map<AddressCount, Long> counts = new EnumMap<>(AddressCount.class);
  final List<Address> pending = new ArrayList<>();

  /** A row for each file with pending addresses. The listeners do not hear of these. */
  final List<Skip> unfetched = new ArrayList<>();

  private final Opener opener;
  private final ArchiveReader reader;
  private final Function<String, ArchiveListener> listenerFor;

  AddressScan(Opener opener, ArchiveReader reader, Function<String, ArchiveListener> listenerFor) {
    this.opener = opener;
    this.reader = reader;
    this.listenerFor = listenerFor;
  }

  void read(List<Address> addresses) throws IOException {
    Map<String, List<Address>> byFile =
        addresses.stream()
            .filter(address -> !address.hasFault())
            .collect(groupingBy(Address::file, LinkedHashMap::new, toList()));
    for (Map.Entry<String, List<Address>> file : byFile.entrySet()) {
      read(Archive.toFetch(file.getKey()), file.getValue());
    }
    for (Address row : addresses) {
      if (row.hasFault()) {
        listenerFor.apply(row.file()).skipped(0, row.fault());
      }
    }
  }

  private void read(Archive archive, List<Address> addresses) throws IOException {
    RecordFetcher fetcher = new RecordFetcher(reader, listenerFor.apply(archive.name()));
    try (RangeSource file = opener.ranges(archive)) {
      fetcher.read(file, addresses);
    } catch (Unavailable e) {
      List<Address> rest =
          addresses.subList(fetcher.records() + fetcher.misses(), addresses.size());
      if (!rest.isEmpty()) {
        pending.addAll(rest);
        String reason = e.reason() + "; " + Numbers.count(rest.size(), "record") + " not read";
        unfetched.add(new Skip(archive.name(), rest.get(0).offset(), Secrets.mask(reason)));
      }
    }
    AddressCount.READ.addTo(counts, fetcher.records());
    AddressCount.NO_RECORD.addTo(counts, fetcher.misses());
  }
}
