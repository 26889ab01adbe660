package dev.newsmill.warccounter.scan;

import dev.newsmill.Secrets;
import dev.newsmill.files.Storage;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.index.Address;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.HostTally;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.RecordCounter;
import dev.newsmill.warccounter.tally.RecordCounter.PageSink;
import dev.newsmill.warccounter.tally.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One task's work: reads a batch, and leaves its receipt and part files in the work folder. */
public final class BatchScanner {
  private final Opener opener;
  private final Storage storage;
  private final ScanSettings settings;
  private final WorkFolder work;
  private final Batch batch;
  private final Tally tally;
  private final Map<String, HostTally> hosts = new HashMap<>();
  private final Map<String, String> parts = new HashMap<>();
  private final List<Skip> skips = new ArrayList<>();
  private final List<Skip> unfetched = new ArrayList<>();
  private boolean worthKeeping = true;
  private int unreadableFiles;

  public BatchScanner(Opener opener, ScanSettings settings, WorkFolder work, Batch batch) {
    this.opener = opener;
    storage = opener.storage();
    this.settings = settings;
    this.work = work;
    this.batch = batch;
    tally = Tally.empty(settings.question().terms(), settings.question().examples());
  }

  public Outcome scan() throws IOException {
    Optional<Receipt> earlier = work.earlier(storage, batch);
    if (earlier.isPresent() && earlier.get().worthKeeping()) {
      return Outcome.of(batch, earlier.get());
    }
    Question question = settings.question();
    ArchiveReader reader = question.newReader();
    Receipt receipt;
    try (PartFile pageRows = partFile(PageCounter.PAGES, settings.format());
        PartFile articleRows = partFile(CapturedArticle.TABLE, ArticleParts.EXTRACTED)) {
      PageCounter pages =
          new PageCounter(
              question, tally, hosts, pageRows, settings.extraction().into(articleRows));
      Batch.Addresses addresses = batch.addresses();
      if (addresses == null) {
        receipt = readArchives(reader, pages::count);
      } else {
        AddressScan scan = new AddressScan(opener, reader, file -> counter(file, pages::count));
        if (earlier.isPresent()) {
          resumeFrom(earlier.get(), scan, List.of(pageRows, articleRows));
        }
        receipt =
            readAddresses(
                scan,
                earlier.isPresent() ? earlier.get().pending() : work.read(storage, addresses));
      }
    }
    if (earlier.isPresent()) {
      work.forget(storage, batch);
    }
    work.save(storage, batch.id(), receipt);
    return Outcome.of(batch, receipt);
  }

  private Receipt readArchives(ArchiveReader reader, PageSink pages) throws IOException {
    Span read = Span.WHOLE;
    for (Archive archive : batch.archives()) {
      read = read(archive, reader, pages);
    }
    return new Receipt(read, parts, unreadableFiles, worthKeeping, unfetched, tally, hosts, skips);
  }

  private Span read(Archive archive, ArchiveReader reader, PageSink pages) throws IOException {
    try (FileScan scan = new FileScan(reader, counter(archive.name(), pages), tally)) {
      scan.open(() -> opener.open(archive), batch.span(), batch.startIsKnown());
      while (scan.advance()) {
        // The sink takes each page.
      }
      if (scan.wasUnavailable()) {
        worthKeeping = false;
        if (archive.listed()) {
          unfetched.add(skips.get(skips.size() - 1));
        }
      }
      unreadableFiles += scan.heldNoRecord() ? 1 : 0;
      return scan.read();
    }
  }

  /** Starts from all that an earlier run found, less its word on the files that it did not get. */
  private void resumeFrom(Receipt earlier, AddressScan scan, List<PartFile> tables)
      throws IOException {
    tally.plus(earlier.tally());
    tally.counts().merge(Count.SKIPPED, (long) -earlier.unfetched().size(), Long::sum);
    hosts.putAll(earlier.hosts());
    skips.addAll(earlier.skips());
    earlier.unfetched().forEach(skips::remove);
    scan.counts.putAll(earlier.addresses());
    for (PartFile table : tables) {
      table.startWith(earlier.parts());
    }
  }

  private Receipt readAddresses(AddressScan scan, List<Address> addresses) throws IOException {
    scan.read(addresses);
    skips.addAll(scan.unfetched);
    skips.sort(Comparator.comparing(Skip::file).thenComparingLong(Skip::offset));
    tally.counts().merge(Count.SKIPPED, (long) scan.unfetched.size(), Long::sum);
    return new Receipt(
        Span.WHOLE,
        parts,
        0,
        scan.pending.isEmpty(),
        scan.unfetched,
        tally,
        hosts,
        skips,
        scan.counts,
        scan.pending);
  }

  private RecordCounter counter(String file, PageSink pages) {
    return new RecordCounter(
        settings.question(),
        tally,
        pages,
        (offset, reason) -> skips.add(new Skip(file, offset, Secrets.mask(reason))));
  }

  private PartFile partFile(Table table, TableFormat format) throws IOException {
    return new PartFile(storage.of(work.folder()), work, table, format, parts);
  }
}
