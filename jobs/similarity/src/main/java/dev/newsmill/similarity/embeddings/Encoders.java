package dev.newsmill.similarity.embeddings;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.text.TextEncoder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.fs.Path;

/** The models that this JVM has loaded. All of its tasks share them. */
@Internal
public final class Encoders {
  private static final Map<String, TextEncoder> LOADED = new HashMap<>();

  private Encoders() {}

  /** Fails if newsmill-onnx.jar is not on the class path. It loads no native code. */
  public static TextEncoder.Provider provider() {
    return ServiceLoader.load(TextEncoder.Provider.class)
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    "A model needs newsmill-onnx.jar beside newsmill's own. Add it to Spark's jars, as in spark.jars."));
  }

  public static synchronized TextEncoder of(EmbeddingModel model, Storage storage)
      throws IOException {
    TextEncoder encoder = LOADED.get(model.key());
    if (encoder == null) {
      encoder = load(model, storage);
      LOADED.put(model.key(), encoder);
    }
    return encoder;
  }

  /** The runtime reads only local files. */
  private static TextEncoder load(EmbeddingModel model, Storage storage) throws IOException {
    if (Storage.isLocal(model.folder())) {
      File folder = new File(model.folder().toUri().getPath());
      return provider()
          .open(
              new File(folder, model.file()),
              new File(folder, EmbeddingModel.TOKENIZER),
              model.tokens(),
              model.firstToken());
    }
    File folder = Files.createTempDirectory("newsmill-model").toFile();
    try {
      return load(model.copyTo(new Path("file", null, folder.getPath()), storage), storage);
    } finally {
      FileUtils.deleteQuietly(folder);
    }
  }
}
