package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Build;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Moves;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.index.Address;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Checkpoint folder: holds the receipts and part files of finished batches, so that a rerun can
 * resume.
 */
public record WorkFolder(Path folder, boolean resumed) implements Serializable {
  /** Raise this when a receipt's form or meaning changes. */
  private static final int FORMAT = 2;

  /** Takes up the work of an earlier run only if this run would do the same. */
  public static WorkFolder prepare(Storage storage, Path parent, ScanSettings settings)
      throws IOException {
    Path folder = new Path(parent, FORMAT + "-" + Digests.id(Build.version() + settings));
    FileSystem fs = storage.of(folder);
    if (fs.exists(kept(parent))) {
      for (FileStatus earlier : fs.listStatus(kept(parent))) {
        move(fs, earlier.getPath(), parent);
      }
      fs.delete(kept(parent), true);
    }
    boolean resumed = fs.exists(folder);
    fs.mkdirs(folder);
    return new WorkFolder(folder, resumed);
  }

  /** Sets the work aside until the next run, since a run that succeeds clears its parent. */
  @Internal
  public void keep(Storage storage) throws IOException {
    FileSystem fs = storage.of(folder);
    move(fs, folder, kept(folder.getParent()));
    fs.mkdirs(folder); // An output that cannot be published returns its part files to it.
  }

  private static Path kept(Path parent) {
    return parent.suffix("-kept");
  }

  private static void move(FileSystem fs, Path folder, Path newParent) throws IOException {
    fs.mkdirs(newParent);
    Moves.merge(fs, folder, new Path(newParent, folder.getName()));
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

  AttemptFile newFile(Storage storage, String suffix) throws IOException {
    return AttemptFile.in(storage.of(folder), folder, suffix);
  }

  public Receipt read(Storage storage, String batchId) throws IOException {
    return read(storage, receipt(batchId), Receipt.class);
  }

  List<Address> read(Storage storage, Batch.Addresses addresses) throws IOException {
    return List.of(read(storage, addresses.file(), Address[].class));
  }

  private <T> T read(Storage storage, String name, Class<T> type) throws IOException {
    try (InputStream in = storage.of(folder).open(file(name))) {
      return Json.MAPPER.readValue(in, type);
    }
  }

  /** The outcome of an earlier attempt that left nothing to try again. */
  public Optional<Outcome> finished(Storage storage, Batch batch) throws IOException {
    return earlier(storage, batch)
        .filter(Receipt::worthKeeping)
        .map(receipt -> Outcome.of(batch, receipt));
  }

  /** The receipt of an earlier attempt, if all that it names is still there. */
  Optional<Receipt> earlier(Storage storage, Batch batch) throws IOException {
    Optional<Receipt> receipt = find(storage, receipt(batch.id()), Receipt.class);
    for (String part : receipt.map(found -> found.parts().values()).orElse(List.of())) {
      if (!storage.of(folder).exists(file(part))) {
        forget(storage, batch);
        return Optional.empty();
      }
    }
    return receipt;
  }

  void forget(Storage storage, Batch batch) throws IOException {
    storage.of(folder).delete(file(receipt(batch.id())), false);
  }

  /** The answer that an earlier run found to the same question, or else a new one. */
  <T> T remember(Storage storage, String question, Class<T> type, IOSupplier<T> work)
      throws IOException {
    String name = Digests.id(question) + ".answer";
    Optional<T> earlier = find(storage, name, type);
    if (earlier.isPresent()) {
      return earlier.get();
    }
    T answer = work.get();
    saveAs(storage, name, answer);
    return answer;
  }

  private <T> Optional<T> find(Storage storage, String name, Class<T> type) throws IOException {
    try {
      return Optional.of(read(storage, name, type));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (JsonProcessingException e) {
      // A power cut can leave a renamed file without its content.
      storage.of(folder).delete(file(name), false);
      return Optional.empty();
    }
  }

  void save(Storage storage, String batchId, Receipt receipt) throws IOException {
    saveAs(storage, receipt(batchId), receipt);
  }

  /** Names a batch after its addresses, so that a rerun arrives at it and finds its receipt. */
  String save(Storage storage, List<Address> addresses) throws IOException {
    Address[] all = addresses.toArray(Address[]::new);
    String name = Digests.id(addresses.toString()) + ".batch";
    if (find(storage, name, Address[].class).isEmpty()) {
      saveAs(storage, name, all);
    }
    return name;
  }

  private void saveAs(Storage storage, String name, Object content) throws IOException {
    AttemptFile.writeOnce(
        storage.of(folder), file(name), out -> Json.MAPPER.writeValue(out, content));
  }

  private static String receipt(String batchId) {
    return batchId + ".receipt";
  }
}
