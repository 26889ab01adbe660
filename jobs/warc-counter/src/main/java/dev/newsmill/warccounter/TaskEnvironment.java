package dev.newsmill.warccounter;

import dev.newsmill.files.Storage;
import dev.newsmill.http.Caller;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.warccounter.remote.BlockPolicy;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.BatchScanner;
import dev.newsmill.warccounter.scan.Opener;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.Receipt;
import dev.newsmill.warccounter.scan.ScanSettings;
import dev.newsmill.warccounter.scan.WorkFolder;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;

/** The file systems, settings and work folder that every task needs. It is broadcast once. */
record TaskEnvironment(
    TaskStorage files, ScanSettings settings, Caller caller, BlockPolicy blocks, WorkFolder work)
    implements Serializable {
  Outcome scan(Opener opener, Batch batch) throws IOException {
    return new BatchScanner(opener, settings, work, batch).scan();
  }

  Optional<Outcome> finished(Batch batch) throws IOException {
    return work.finished(storage(), batch);
  }

  Receipt receipt(String batchId) throws IOException {
    return work.read(storage(), batchId);
  }

  /** For stored files. */
  Opener opener() {
    return new Opener(storage(), caller);
  }

  Storage storage() {
    return files.get();
  }
}
