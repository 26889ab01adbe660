package dev.newsmill.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Reads small text files that users write, such as settings and word lists. */
public final class SideFiles {
  private static final int MAX_MEGABYTES = 64;

  private SideFiles() {}

  /** The text, in UTF-8 or in the UTF-16 that a byte-order mark announces. */
  public static String read(InputStream in, String name) throws IOException {
    return decode(bytes(in, name), name);
  }

  static byte[] bytes(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
    if (in.read() >= 0) {
      throw new UserError(
          "Cannot read %s: it is larger than %s MiB. Check that it is the right file."
              .formatted(name, MAX_MEGABYTES));
    }
    return bytes;
  }

  static String decode(byte[] bytes, String name) {
    boolean utf16 = bytes.length >= 2 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
    try {
      String text = (utf16 ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r\n?", "\n");
    } catch (CharacterCodingException e) {
      throw new UserError(
          "Cannot read %s: it is not in UTF-8. Save it again as UTF-8.".formatted(name), e);
    }
  }
}
