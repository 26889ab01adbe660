package dev.newsmill.warccounter;

import dev.newsmill.files.Storage;
import dev.newsmill.http.Caller;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.warccounter.scan.ArticleParts;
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

/** What every task needs; it is broadcast once. */
record TaskKit(TaskStorage files, ScanSettings settings, Caller caller, WorkFolder work)
    implements Serializable {
  Outcome scan(Batch batch) throws IOException {
    return new BatchScanner(new Opener(storage(), caller), settings, work, batch).scan();
  }

  Optional<Outcome> finished(Batch batch) throws IOException {
    return work.finished(storage(), batch);
  }

  Receipt receipt(String batchId) throws IOException {
    return work.read(storage(), batchId);
  }

  ArticleParts articles() {
    return new ArticleParts(storage(), work, settings.format());
  }

  private Storage storage() {
    return files.get();
  }
}
