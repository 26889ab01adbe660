package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Build;
import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.files.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Where finished batches keep their receipts and part files, so that a rerun can go on from them.
 */
public record WorkFolder(Path folder, boolean resumed) implements Serializable {
  /** Raise this when a receipt's form or meaning changes. */
  private static final int FORMAT = 1;

  /** Takes up the work of an earlier run only if this run would do the same. */
  public static WorkFolder prepare(Storage storage, Path parent, ScanSettings settings)
      throws IOException {
    Path folder = new Path(parent, FORMAT + "-" + Digests.id(Build.version() + settings));
    FileSystem fs = storage.of(folder);
    boolean resumed = fs.exists(folder);
    fs.mkdirs(folder);
    return new WorkFolder(folder, resumed);
  }

  /** Clears up after a run that came to nothing, but leaves what earlier runs have finished. */
  public void discard(Storage storage) throws IOException {
    FileSystem fs = storage.of(folder);
    if (!resumed) {
      fs.delete(fs.listStatus(folder.getParent()).length == 1 ? folder.getParent() : folder, true);
    }
  }

  public Path file(String name) {
    return new Path(folder, name);
  }

  /** A name that no other attempt at a task will use. */
  static String uniqueName(String suffix) {
    return UUID.randomUUID() + suffix;
  }

  public Receipt read(Storage storage, String batchId) throws IOException {
    try (InputStream in = storage.of(folder).open(receipt(batchId))) {
      return Json.MAPPER.readValue(in, Receipt.class);
    }
  }

  /** The outcome of an earlier attempt, if all that its receipt names is still there. */
  public Optional<Outcome> finished(Storage storage, Batch batch) throws IOException {
    String batchId = batch.id();
    FileSystem fs = storage.of(folder);
    try {
      Receipt receipt = read(storage, batchId);
      boolean usable = receipt.worthKeeping();
      for (String part : receipt.parts().values()) {
        usable &= fs.exists(file(part));
      }
      if (usable) {
        return Optional.of(Outcome.of(batch, receipt));
      }
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (JsonProcessingException e) {
      // A power cut can leave a renamed file without its content.
    }
    fs.delete(receipt(batchId), false);
    return Optional.empty();
  }

  /** Makes the receipt appear whole. If another attempt was quicker, its equal receipt stands. */
  void save(Storage storage, String batchId, Receipt receipt) throws IOException {
    FileSystem fs = storage.of(folder);
    Path unfinished = file(uniqueName(".tmp"));
    try (OutputStream out = fs.create(unfinished)) {
      Json.MAPPER.writeValue(out, receipt);
    }
    if (!fs.rename(unfinished, receipt(batchId)) && !fs.exists(receipt(batchId))) {
      throw new IOException("Cannot rename " + unfinished);
    }
  }

  private Path receipt(String batchId) {
    return file(batchId + ".receipt");
  }
}
