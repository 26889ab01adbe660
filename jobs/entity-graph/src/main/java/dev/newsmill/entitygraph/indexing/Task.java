package dev.newsmill.entitygraph.indexing;

import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.Iterator;
import org.apache.hadoop.fs.Path;

/** The context of one indexing task: its output, its counters and the folder for its files. */
public final class Task {
  final ParcelWriter out;
  final Receipt receipt;
  final int parts;
  final Storage storage;
  private final Path workFolder;

  public Task(String step, int part, int parts, Storage storage, Path workFolder) {
    this.parts = parts;
    this.storage = storage;
    this.workFolder = workFolder;
    out = new ParcelWriter(parts);
    receipt = new Receipt(step, part);
  }

  public Receipt receipt() {
    return receipt;
  }

  /** The parcels of a step that has run. */
  public Iterator<Parcel> parcels() {
    out.finish();
    return out.full().iterator();
  }

  void count(Count count) {
    receipt.add(count, 1);
  }

  /**
   * Starts this task's part of a table. The receipt names it, as the task's result is a shuffle.
   */
  RowWriter write(Table table) throws IOException {
    AttemptFile file = AttemptFile.in(storage.of(workFolder), workFolder, ".parquet");
    receipt.wrote(table, file.name());
    return Layout.writer(table, file.create());
  }
}
