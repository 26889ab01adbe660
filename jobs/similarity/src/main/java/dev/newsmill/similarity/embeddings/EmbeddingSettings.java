package dev.newsmill.similarity.embeddings;

import dev.newsmill.Internal;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Settings;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * The settings of {@code --embeddings}.
 *
 * @param model a name on the hub, or a folder
 * @param weight the share of the embeddings in a score
 * @param file the ONNX file within the model, if the user has chosen one
 * @param cache where downloads are kept, if the user has chosen
 */
@Internal
public record EmbeddingSettings(
    String model,
    double weight,
    int tokens,
    Optional<String> file,
    String hub,
    Optional<String> cache) {
  public static final List<String> KEYS =
      List.of(
          "embeddings",
          "embedding-weight",
          "embedding-tokens",
          "embedding-file",
          "model-hub",
          "model-cache");

  /** Empty without a model. */
  public static Optional<EmbeddingSettings> read(Settings settings) {
    double weight = settings.share("embedding-weight");
    int tokens = settings.number("embedding-tokens", 8, 8192);
    String hub = StringUtils.stripEnd(settings.text("model-hub").orElse(""), "/");
    settings.require(
        WebUrls.parse(hub).isPresent(), "model-hub", "Give an address that begins with https://.");
    Optional<String> file = settings.text("embedding-file");
    settings.require(
        file.stream().allMatch(name -> name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*\\.onnx")),
        "embedding-file",
        "Name a file within the model, such as onnx/model_quantized.onnx.");
    return settings
        .text("embeddings")
        .map(
            model ->
                new EmbeddingSettings(
                    model, weight, tokens, file, hub, settings.text("model-cache")));
  }

  /** The ONNX files to look for. The first that the model has is used. */
  List<String> onnxFiles() {
    return file.map(List::of)
        .orElse(
            List.of(
                "onnx/model.onnx",
                "model.onnx",
                "onnx/model_quantized.onnx",
                "model_quantized.onnx"));
  }

  EmbeddingSettings withFile(String other) {
    return new EmbeddingSettings(model, weight, tokens, Optional.of(other), hub, cache);
  }
}
