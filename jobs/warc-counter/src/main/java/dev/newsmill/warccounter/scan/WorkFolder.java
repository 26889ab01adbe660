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
public record WorkFolder(Path folder) implements Serializable {
  /** Raise this when a receipt's form or meaning changes. */
  private static final int FORMAT = 1;

  /** Keeps the work of an earlier run only if this run would do the same. */
  public static WorkFolder prepare(Storage storage, Path parent, ScanSettings settings)
      throws IOException {
    Path folder = new Path(parent, FORMAT + "-" + Digests.id(Build.version() + settings));
    FileSystem fs = storage.of(folder);
    if (!fs.exists(folder)) {
      fs.delete(parent, true);
      fs.mkdirs(folder);
    }
    return new WorkFolder(folder);
  }

  public void discard(Storage storage) throws IOException {
    storage.of(folder).delete(folder.getParent(), true);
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

  /** The receipt of an earlier attempt, if all that it names is still there. */
  Optional<Receipt> finished(Storage storage, String batchId) throws IOException {
    FileSystem fs = storage.of(folder);
    try {
      Receipt receipt = read(storage, batchId);
      boolean usable = receipt.worthKeeping();
      for (String part : receipt.parts().values()) {
        usable &= fs.exists(file(part));
      }
      if (usable) {
        return Optional.of(receipt);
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
