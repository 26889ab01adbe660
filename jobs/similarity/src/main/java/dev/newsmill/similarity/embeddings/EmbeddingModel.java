package dev.newsmill.similarity.embeddings;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;

/**
 * A model whose files are at hand.
 *
 * @param revision the hub's commit, or empty for a folder
 * @param file the ONNX file within the folder
 * @param sha256 of that file
 * @param firstToken whether a text's embedding is that of its first token, and not the mean of all
 * @param key stands for all that an embedding depends on but its text
 */
@Internal
public record EmbeddingModel(
    String name,
    String revision,
    Path folder,
    String file,
    String sha256,
    int tokens,
    boolean firstToken,
    String key)
    implements Serializable {
  static final String TOKENIZER = "tokenizer.json";
  static final String POOLING = "1_Pooling/config.json";

  static EmbeddingModel in(
      Path folder, String revision, EmbeddingSettings settings, Storage storage)
      throws IOException {
    String file = onnxFileIn(folder, settings, storage).orElse(null);
    if (file == null || storage.status(new Path(folder, TOKENIZER)).isEmpty()) {
      throw new UserError(
          "There is no %s in %s. A model's folder needs %s and %s."
              .formatted(
                  file == null ? settings.onnxFiles().get(0) : TOKENIZER,
                  Storage.display(folder),
                  TOKENIZER,
                  "the model in ONNX form"));
    }
    String sha256 = sha256(new Path(folder, file), storage);
    boolean firstToken = poolsFirstToken(new Path(folder, POOLING), storage);
    String key =
        Digests.id(
            Json.of(
                List.of(
                    sha256,
                    sha256(new Path(folder, TOKENIZER), storage),
                    settings.tokens(),
                    firstToken)));
    return new EmbeddingModel(
        settings.model(), revision, folder, file, sha256, settings.tokens(), firstToken, key);
  }

  private static Optional<String> onnxFileIn(
      Path folder, EmbeddingSettings settings, Storage storage) throws IOException {
    for (String file : settings.onnxFiles()) {
      if (storage.status(new Path(folder, file)).isPresent()) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private static boolean poolsFirstToken(Path config, Storage storage) throws IOException {
    if (storage.status(config).isEmpty()) {
      return false;
    }
    try (InputStream in = storage.of(config).open(config)) {
      return Json.MAPPER.readTree(in).path("pooling_mode_cls_token").asBoolean();
    } catch (JsonProcessingException e) {
      throw new UserError(
          "The file %s is not JSON. Get the model again.".formatted(Storage.display(config)), e);
    }
  }

  private static String sha256(Path file, Storage storage) throws IOException {
    try (InputStream in = storage.of(file).open(file)) {
      return Digests.sha256(in, OutputStream.nullOutputStream());
    }
  }

  /** A copy in another folder, such as one that the executors can read. */
  public EmbeddingModel copyTo(Path other, Storage storage) throws IOException {
    for (String name : List.of(file, TOKENIZER)) {
      try (InputStream in = storage.of(folder).open(new Path(folder, name));
          OutputStream out = storage.of(other).create(new Path(other, name))) {
        in.transferTo(out);
      }
    }
    return new EmbeddingModel(name, revision, other, file, sha256, tokens, firstToken, key);
  }

  /** For the run's summary. */
  public Map<String, Object> description() {
    return new TreeMap<>(
        Map.of("model", Secrets.mask(name), "revision", revision, "file", file, "sha256", sha256));
  }
}
