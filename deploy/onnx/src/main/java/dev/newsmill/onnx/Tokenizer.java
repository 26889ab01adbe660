package dev.newsmill.onnx;

import ai.djl.huggingface.tokenizers.jni.TokenizersLibrary;
import dev.newsmill.UserError;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Hugging Face's tokenizer, through the JNI binding of Deep Java Library. The rest of that library
 * calls a cloud's metadata address and a telemetry service, so none of it is in the jar.
 */
final class Tokenizer {
  private static final TokenizersLibrary NATIVE = TokenizersLibrary.LIB;
  private static boolean isLoaded;

  private final long handle;

  Tokenizer(File json, int maxTokens) throws IOException {
    loadNativeCode();
    try {
      handle = NATIVE.createTokenizerFromString(Files.readString(json.toPath()));
    } catch (RuntimeException | CharacterCodingException e) {
      throw new UserError(
          "Cannot read %s as a tokenizer: %s. Get the model again.".formatted(json, e.getMessage()),
          e);
    }
    NATIVE.disablePadding(handle);
    NATIVE.setTruncation(handle, maxTokens, "LONGEST_FIRST", 0);
  }

  /** With the model's marks for the start and the end. */
  long[] ids(String text) {
    // A cut text may end in half a surrogate pair, which is no valid string in Rust.
    String whole = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    long encoding = NATIVE.encode(handle, whole, true);
    try {
      return NATIVE.getTokenIds(encoding);
    } finally {
      NATIVE.deleteEncoding(encoding);
    }
  }

  private static synchronized void loadNativeCode() throws IOException {
    if (isLoaded) {
      return;
    }
    String system = System.getProperty("os.name").startsWith("Mac") ? "osx" : "linux";
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    String name = System.mapLibraryName("tokenizers");
    Path file = Files.createTempFile("newsmill-", name);
    try (InputStream in =
        Tokenizer.class.getResourceAsStream(
            "/native/lib/%s-%s/cpu/%s".formatted(system, processor, name))) {
      if (in == null) {
        throw new UnsatisfiedLinkError("there is no tokenizer for it");
      }
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
      System.load(file.toAbsolutePath().toString());
      isLoaded = true;
    } finally {
      Files.delete(file);
    }
  }
}
