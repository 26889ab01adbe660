package dev.newsmill.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import dev.newsmill.UserError;
import dev.newsmill.text.TextEncoder;
import java.io.File;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Runs a transformer on one text at a time, in the caller's thread. In a batch, the vector of a
 * quantized model would depend on the other texts.
 */
final class OnnxEncoder implements TextEncoder {
  /** The outputs that hold vectors, the one that is pooled already first. */
  private static final List<String> OUTPUTS =
      List.of("sentence_embedding", "last_hidden_state", "token_embeddings");

  private final OrtEnvironment runtime =
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
  private final Tokenizer tokenizer;
  private final boolean firstToken;
  private final OrtSession session;
  private final String output;

  OnnxEncoder(File onnx, Tokenizer tokenizer, boolean firstToken) {
    this.tokenizer = tokenizer;
    this.firstToken = firstToken;
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      runtime.setTelemetry(false);
      options.setIntraOpNumThreads(1);
      session = runtime.createSession(onnx.getPath(), options);
    } catch (OrtException e) {
      throw new UserError(
          "Cannot load %s as an ONNX model: %s. Get the model again."
              .formatted(onnx, e.getMessage()),
          e);
    }
    Set<String> outputs = session.getOutputNames();
    output =
        OUTPUTS.stream()
            .filter(outputs::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new UserError(
                        "The model %s gives %s, and no embeddings. Use one for feature extraction, which gives last_hidden_state."
                            .formatted(onnx, String.join(", ", outputs))));
  }

  @Override
  public float[] encode(String text) {
    long[] ids = tokenizer.ids(text);
    Map<String, OnnxTensor> inputs = new HashMap<>();
    try {
      for (String name : session.getInputNames()) {
        inputs.put(name, OnnxTensor.createTensor(runtime, new long[][] {input(name, ids)}));
      }
      try (OrtSession.Result result = session.run(inputs, Set.of(output))) {
        return pooled((OnnxTensor) result.get(0));
      }
    } catch (OrtException e) {
      throw new UserError(
          "The model failed on a text of %s tokens: %s. Lower embedding-tokens, or check that the tokenizer is the model's own."
              .formatted(ids.length, e.getMessage()),
          e);
    } finally {
      inputs.values().forEach(OnnxTensor::close);
    }
  }

  private static long[] input(String name, long[] ids) {
    return switch (name) {
      case "input_ids" -> ids;
      case "attention_mask" -> LongStream.of(ids).map(id -> 1).toArray();
      case "token_type_ids" -> new long[ids.length];
      case "position_ids" -> LongStream.range(0, ids.length).toArray();
      default ->
          throw new UserError(
              "The model asks for the input %s, which a text encoder has not. Use a sentence-embedding model."
                  .formatted(name));
    };
  }

  private float[] pooled(OnnxTensor vectors) {
    long[] shape = vectors.getInfo().getShape();
    int dimensions = (int) shape[shape.length - 1];
    FloatBuffer values = vectors.getFloatBuffer();
    double[] sums = new double[dimensions];
    for (int from = 0; from < (firstToken ? dimensions : values.limit()); from += dimensions) {
      for (int at = 0; at < dimensions; at++) {
        sums[at] += values.get(from + at);
      }
    }
    double length = Math.sqrt(DoubleStream.of(sums).map(sum -> sum * sum).sum());
    if (!Double.isFinite(length)) {
      throw new UserError(
          "The model gave a vector that is not a number. Choose another embedding-file.");
    }
    float[] embedding = new float[dimensions];
    for (int at = 0; at < dimensions && length > 0; at++) {
      embedding[at] = (float) (sums[at] / length);
    }
    return embedding;
  }
}
