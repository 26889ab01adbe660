package dev.newsmill.onnx;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.text.TextEncoder;
import java.io.File;
import java.io.IOException;

/** Opens a model with ONNX Runtime. Finding this service loads no native code. */
@Internal
public final class OnnxProvider implements TextEncoder.Provider {
  @Override
  public TextEncoder open(File onnx, File tokenizer, int tokens, boolean firstToken)
      throws IOException {
    try {
      return new OnnxEncoder(onnx, new Tokenizer(tokenizer, tokens), firstToken);
    } catch (LinkageError e) {
      throw new UserError(
          "Cannot load the native code for embeddings on %s (%s): %s. It needs Linux with glibc 2.28 or a Mac with Apple silicon, and a temporary folder that allows programs."
              .formatted(
                  System.getProperty("os.name"), System.getProperty("os.arch"), e.getMessage()),
          e);
    }
  }
}
