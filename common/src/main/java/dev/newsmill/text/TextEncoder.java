package dev.newsmill.text;

import dev.newsmill.Internal;
import java.io.File;
import java.io.IOException;

/** A sentence-embedding model. Its implementation is in a jar of its own, with native code. */
@Internal
public interface TextEncoder {
  /** The text's embedding, of length 1. Many threads may call it at once. */
  float[] encode(String text);

  /** The service that newsmill-onnx.jar offers. */
  interface Provider {
    /**
     * Loads a model for as long as the JVM runs.
     *
     * @param tokens how many of a text's first tokens are read
     * @param firstToken whether to take the first token's vector, and not the mean of all
     */
    TextEncoder open(File onnx, File tokenizer, int tokens, boolean firstToken) throws IOException;
  }
}
