package dev.newsmill.similarity.embeddings;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.LocalCache;
import dev.newsmill.files.Storage;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Finds the model that the user has named: in a folder, in the cache of downloads, or on the hub.
 */
@Internal
public record ModelLocator(
    EmbeddingSettings settings,
    Storage storage,
    Consumer<String> notes,
    Consumer<String> progress) {
  private static final Pattern HUB_NAME =
      Pattern.compile("(\\w[\\w.-]*/\\w[\\w.-]*)(?:@(\\w[\\w.-]*))?");

  /** What was downloaded for a name. It is written last, and is a stored format. */
  private record Receipt(int format, String revision, String file, String sha256) {
    static final int FORMAT = 1;
  }

  public EmbeddingModel locate() throws IOException {
    String typed = settings.model();
    Path folder = (new File(typed).isDirectory() ? local() : storage).resolve(typed);
    Optional<FileStatus> status = storage.status(folder);
    if (status.filter(FileStatus::isDirectory).isPresent()) {
      return EmbeddingModel.in(folder, "", settings, storage);
    }
    Matcher name = HUB_NAME.matcher(typed);
    if (status.isPresent() || !name.matches()) {
      throw new UserError(
          "There is no folder %s. Give --embeddings a model's folder, or a name such as Xenova/all-MiniLM-L6-v2."
              .formatted(Storage.display(folder)));
    }
    return cached(name.group(1), Objects.requireNonNullElse(name.group(2), "main"));
  }

  private EmbeddingModel cached(String repository, String wanted) throws IOException {
    Path home = new Path(cache(), repository.replace("/", "--"));
    String request = Digests.id(Json.of(List.of(wanted, settings.onnxFiles())));
    Path receiptFile = new Path(home, request + ".json");
    Receipt receipt = receipt(receiptFile).orElse(null);
    if (receipt == null) {
      notes.accept("Downloading %s into %s.".formatted(repository, Storage.display(home)));
      receipt = download(new ModelHub(settings.hub(), repository, progress), wanted, home);
      byte[] json = Json.MAPPER.writeValueAsBytes(receipt);
      AttemptFile.writeOnce(storage.of(home), receiptFile, out -> out.write(json));
    }
    EmbeddingModel model =
        EmbeddingModel.in(
            new Path(home, receipt.revision()),
            receipt.revision(),
            settings.withFile(receipt.file()),
            storage);
    if (!model.sha256().equals(receipt.sha256())) {
      throw new UserError(
          "The model in %s has changed since it was downloaded. Delete that folder, and run again."
              .formatted(Storage.display(home)));
    }
    return model;
  }

  private Optional<Receipt> receipt(Path file) throws IOException {
    try (InputStream in = storage.of(file).open(file)) {
      return Optional.of(Json.MAPPER.readValue(in, Receipt.class));
    } catch (FileNotFoundException | JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private Receipt download(ModelHub hub, String wanted, Path home) throws IOException {
    // All files come from one commit, even if the branch moves meanwhile.
    String revision = hub.commitOf(wanted, EmbeddingModel.TOKENIZER);
    Path folder = new Path(home, revision);
    for (String file : settings.onnxFiles()) {
      Optional<String> sha256 = hub.download(revision, file, storage.of(folder), folder);
      if (sha256.isPresent()) {
        hub.download(revision, EmbeddingModel.TOKENIZER, storage.of(folder), folder);
        hub.download(revision, EmbeddingModel.POOLING, storage.of(folder), folder);
        return new Receipt(Receipt.FORMAT, revision, file, sha256.get());
      }
    }
    throw new UserError(
        "The model %s has no %s. Choose one in ONNX form, such as Xenova/all-MiniLM-L6-v2, or export it to a folder."
            .formatted(settings.model(), settings.onnxFiles().get(0)));
  }

  /** On a cluster it is in the user's home there, since a container's own disk does not last. */
  private Path cache() throws IOException {
    if (settings.cache().isPresent()) {
      return storage.resolve(settings.cache().get());
    }
    Path inHome = storage.resolve(".cache/newsmill/models");
    return Storage.isLocal(inHome) ? local().resolve(LocalCache.folder() + "/models") : inHome;
  }

  private Storage local() {
    return new Storage(storage.hadoop(), true);
  }
}
