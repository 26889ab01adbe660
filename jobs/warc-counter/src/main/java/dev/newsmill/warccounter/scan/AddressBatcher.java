package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.index.Address;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.remote.RemoteFile;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts sorted addresses into batches, with each address once and each file in one batch. */
@Internal
public final class AddressBatcher {
  /**
   * When a batch is full, and which files to leave out.
   *
   * @param wholeFiles those that the run reads from end to end anyway
   * @param sample the only files to read; null for all
   */
  public record Rules(
      long batchRecords, long batchBytes, Set<String> wholeFiles, @Nullable Set<String> sample)
      implements Serializable {}

  /** The batches, and what they will fetch. */
  public record Plan(
      List<Batch> batches,
      long records,
      long bytes,
      long files,
      long unsampledFiles,
      Map<AddressCount, Long> leftOut)
      implements Serializable {}

  private static final int FAULTS_PER_BATCH = 10_000;

  private final Storage storage;
  private final WorkFolder work;
  private final Rules rules;
  private final List<Batch> batches = new ArrayList<>();
  private final Map<AddressCount, Long> leftOut = new EnumMap<>(AddressCount.class);
  private final List<Address> open = new ArrayList<>();
  private long openBytes;
  private long records;
  private long bytes;
  private long files;
  private long unsampledFiles;

  public AddressBatcher(Storage storage, WorkFolder work, Rules rules) {
    this.storage = storage;
    this.work = work;
    this.rules = rules;
  }

  public Plan plan(Iterator<Address> sorted) throws IOException {
    Address before = null;
    while (sorted.hasNext()) {
      Address address = sorted.next();
      boolean newFile = before == null || !before.file().equals(address.file());
      if (address.hasFault()) {
        add(address, open.size() >= FAULTS_PER_BATCH);
      } else if (rules.wholeFiles().contains(address.file())
          || (before != null && !newFile && before.offset() == address.offset())) {
        AddressCount.REPEATED.addTo(leftOut, 1);
      } else if (rules.sample() != null && !rules.sample().contains(address.file())) {
        AddressCount.UNSAMPLED.addTo(leftOut, 1);
        unsampledFiles += newFile ? 1 : 0;
      } else {
        add(
            address,
            newFile && (open.size() >= rules.batchRecords() || openBytes >= rules.batchBytes()));
        records++;
        bytes += address.length();
        files += newFile ? 1 : 0;
      }
      before = address;
    }
    endBatch();
    return new Plan(batches, records, bytes, files, unsampledFiles, leftOut);
  }

  private void add(Address address, boolean batchIsFull) throws IOException {
    if (batchIsFull
        || (!open.isEmpty() && urlOf(open.get(0)).isEmpty() != urlOf(address).isEmpty())) {
      endBatch();
    }
    open.add(address);
    openBytes += address.length();
  }

  private void endBatch() throws IOException {
    if (open.isEmpty()) {
      return;
    }
    batches.add(Batch.of(new Batch.Addresses(work.save(storage, open), urlOf(open.get(0)))));
    open.clear();
    openBytes = 0;
  }

  private static String urlOf(Address address) {
    return !address.hasFault() && RemoteFile.isUrl(address.file()) ? address.file() : "";
  }
}
